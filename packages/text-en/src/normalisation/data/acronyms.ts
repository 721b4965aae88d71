import { table, wordSet } from '../tables.js';

/** Spelled, though they look like words or the dictionary has a word of the same letters. */
export const isInitialism =
  wordSet(`CAD COD DOA DOB DOD DOE DOI DOJ DOT DUI FAA FAQ GED GOP HIV LAX LED MIA MIT POS POV POW
  RIP ROI SAS SAT SEC SOP SOS SUV VAT VIP ASAP NYSE NYPD YMCA YWCA LAPD RSVP ASPCA`);

/** Said as words, though they are short or oddly spelled. */
export const isAcronym = wordSet(`AIDS AJAX ANSI BIOS CAPTCHA CERN COVID CRISPR DARPA DOS FEMA FIFA FOMO GIF ICANN
  IKEA LAN LIDAR MIDI MOMA NAFTA NASA NATO NIMBY OPEC OSHA PIN RAM ROM SARS SIM SIP SWAT TOEFL UEFA UNESCO
  UNICEF UNIX VOIP WAN WAV YAML YOLO`);

export const acronymReading = table(`OK okay; AAA triple A; IEEE I triple E; NAACP N double A C P; NCAA N C double A;
  JPEG,JPG J peg; MPEG M peg; JSON Jason; ASCII askee; SCSI scuzzy; GUI gooey; WIFI wi-fi; OLED oh led; NOAA Noah;
  HVAC H vac; XBOX X box; IMAX I max; IMAP I map; LSAT L sat; MCAT M cat; GMAT G mat; CSPAN C span; FTSE footsie; DEFCON def con;
  WYSIWYG wizzy wig; OAUTH oh auth; CDROM C D rom; MSDOS M S dos`);

/** Sounds with no vowel letter, which are not initials. In lower case. */
export function isInterjection(word: string): boolean {
  return /^(?:h+m{2,}|hm|m{3,}|mm+h+m+|mhm|sh+|ps{2,}t|br{2,}|gr{2,}|pf+t|tsk|zz{2,}|nth)$/.test(word);
}
