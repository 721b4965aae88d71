/** The built voice. In Node `url` names a file; a bundler copies the file and gives its address. */
export const voice: { readonly name: string; readonly language: string; readonly url: URL } = {
  name: 'gcin',
  language: 'zh-CN',
  url: new URL('../voice/gcin.hpv', import.meta.url),
};
