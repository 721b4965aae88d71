/** The built voice. In Node `url` names a file; a bundler copies the file and gives its address. */
export const voice: { readonly name: string; readonly language: string; readonly url: URL } = {
  name: 'allison',
  language: 'en-US',
  url: new URL('../voice/allison.hpv', import.meta.url),
};
