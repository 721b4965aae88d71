import { HalfphoneError } from '@halfphone/io';
import type { LanguageRules, Reading } from '@halfphone/text';
import type { Vocabulary } from './context.js';
import type { NormalisationRule, Rule } from './rule.js';
import { isEssential, RULES } from './rule-order.js';
import { LEXICON_RULE } from './rules/word.js';
import { sayAsRules } from './say-as.js';
import { scan } from './scanner.js';

export interface NormalisationOptions {
  /** Rules of your own, tried in order before the built-in ones. */
  readonly rules?: readonly NormalisationRule[];
  /** The names of built-in rules to turn off, such as `roman` or `emoji`. */
  readonly without?: readonly string[];
}

/** English outside North America and the Philippines puts the day first. */
function isBritishStyle(language: string): boolean {
  return /^en-(?:\w{4}-)?(?!US|CA|PH)[a-z]{2}\b/i.test(language);
}

function builtInRules(without: readonly string[]): Rule[] {
  const names = new Set(RULES.filter((rule) => !isEssential(rule)).map(({ name }) => name));
  const unknown = without.find((name) => !names.has(name));
  if (unknown !== undefined) {
    throw new HalfphoneError(
      'usage',
      `No rule "${unknown}" can be turned off. Choose from ${[...names].sort().join(', ')}.`,
    );
  }
  return RULES.filter((rule) => isEssential(rule) || !without.includes(rule.name));
}

function adopt({ name, pattern, read }: NormalisationRule, builtIn: readonly Rule[]): Rule {
  if (typeof name !== 'string' || !(pattern instanceof RegExp) || typeof read !== 'function') {
    throw new HalfphoneError(
      'usage',
      `The rule "${name}" is incomplete. Give it a name, a RegExp pattern and a read function.`,
    );
  }
  return {
    name,
    pattern,
    read: (match, { before, after, british, vocabulary }) => {
      const text = read(match, { before, after, british });
      if (text === undefined) return undefined;
      const readings = scan(text, builtIn, british, vocabulary);
      const words = readings.flatMap((reading, index) => {
        const { punctuation } = readings[index + 1] ?? {};
        return reading.words.map((word, at, all) =>
          punctuation && at === all.length - 1 ? { ...word, punctuation } : word,
        );
      });
      return { words, notice: readings.find(({ notice }) => notice)?.notice };
    },
  };
}

function withNotice(readings: Reading[], code: string, message: string): Reading[] {
  const first = readings.findIndex(({ notice }) => !notice);
  return first < 0 ? readings : readings.with(first, { ...readings[first], notice: { code, message } });
}

export function createNormaliser(
  ownLanguage: string,
  vocabulary: Vocabulary,
  options: NormalisationOptions,
): LanguageRules['readTokens'] {
  const builtIn = [...(vocabulary.isUserWord ? [LEXICON_RULE] : []), ...builtInRules(options.without ?? [])];
  const rules = [...(options.rules ?? []).map((rule) => adopt(rule, builtIn)), ...builtIn];
  return (text, { sayAs, language = ownLanguage }) => {
    const isEnglish = /^en\b/i.test(language);
    const asked = sayAs ? sayAsRules(sayAs) : [];
    const british = isBritishStyle(isEnglish ? language : ownLanguage);
    const readings = scan(text, asked?.length ? [...asked, ...rules] : rules, british, vocabulary);
    if (!asked) {
      return withNotice(
        readings,
        'ignored-attribute',
        `In <say-as>, interpret-as="${sayAs?.interpretAs}" is not known.`,
      );
    }
    return isEnglish
      ? readings
      : withNotice(readings, 'other-language', `Text marked as "${language}" is read as English.`);
  };
}
