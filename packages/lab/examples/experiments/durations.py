"""Phone durations by rule, in the manner of Klatt (1979): each rule scales the part above a phone's least length."""
import json
import sys

LONG_VOWELS = {"AA", "AE", "AO", "AW", "AY", "EY", "OW", "OY"}
LONG_CONSONANTS = {"CH", "F", "S", "SH", "TH"}


def usual_seconds(symbol: str) -> float:
    if symbol[0] in "AEIOU":
        return 0.15 if symbol in LONG_VOWELS else 0.11
    return 0.11 if symbol in LONG_CONSONANTS else 0.075


def time_word(word: dict) -> None:
    syllables = word["syllables"]
    for syllable in syllables:
        scale = 1.0 if syllable["stress"] and word.get("accent") else 0.85 if syllable["stress"] else 0.4
        if len(syllables) > 1:
            scale *= 0.85
        if syllable is syllables[-1] and word.get("break", 0) >= 2:
            scale *= 1.6
        for phone in syllable["phones"]:
            usual = usual_seconds(phone["symbol"])
            phone["duration"] = usual * (0.4 + 0.6 * scale)


utterance = json.load(sys.stdin.buffer)
for sentence in utterance["sentences"]:
    for token in sentence["tokens"]:
        for word in token["words"]:
            time_word(word)
json.dump(utterance, sys.stdout)
