// Plain JavaScript, because the build runs it with bare Node.

/**
 * CMUdict's entries in its own order, with AH0 written as AX0.
 * @returns {Promise<{ word: string, phones: string[] }[]>}
 */
export async function cmudictEntries() {
  const { dictionary } = await import('cmu-pronouncing-dictionary');
  return Object.entries(dictionary).map(([headword, phones]) => ({
    word: headword.replace(/\(\d+\)$/, ''),
    phones: phones
      .replace(/\s*#.*/, '')
      .replaceAll('AH0', 'AX0')
      .split(' '),
  }));
}
