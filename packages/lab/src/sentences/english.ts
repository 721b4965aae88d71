// Benoît's five structures. The words have one syllable and no common homophone, so that a typed answer has one spelling.
export const ENGLISH = {
  frames: [
    'the {noun} {went} {preposition} the {adjective} {noun}.',
    'the {adjective} {noun} {took} the {noun}.',
    '{take} the {noun} {conjunction} the {noun}.',
    '{question} does the {noun} {take} the {adjective} {noun}?',
    'the {noun} {took} the {noun} that {went}.',
  ],
  words: {
    noun: `arm bag bank bath bed bird boat bone book box branch bridge brush cake camp car cat chair cheese child church
      cliff clock cloud coat corn cow crowd cup desk dog door dream dress drum dust earth egg face farm fence field fire
      fish flag floor food foot fork fox friend frog game gift girl glass glove goat grass hand hat hill horse house ice
      job judge king knife lake lamp leaf leg lunch map milk month moon mouth neck nest noise nurse oil page park path
      pen pig plate pond queen rock roof room rope salt sand school sheep shirt ship skin sky smoke snake snow song
      soup spoon star stone storm street tent thumb tongue tooth town train tree truck truth voice wall wheel wife wing
      wolf yard year`,
    adjective: `bad big black blind brave bright broad brown calm cheap clean clear cold cool damp dark deaf deep dry dull
      false fast fat firm flat free fresh full glad good green hard harsh hot huge kind large late long loose loud mild
      old pink proud pure quick rich ripe round sad safe sharp short shy sick slow small smooth soft sour steep stiff
      strange strong tall thick thin tight true warm wet wide wild wise young`,
    take: `bend bite blame bring burn catch chase cook cut drag draw drink drop feed fill find fix grab hang hate help
      hide hit hold join keep kick kiss leave lift lose love move paint pay pick pull push reach save send shake share
      spend spill teach tell thank touch trust wash watch`,
    took: `bit blamed broke brought burned caught chased chose cooked dragged drank drew dropped fed filled fixed found
      gave grabbed helped held hid hung joined kept kicked kissed left lost loved met moved paid picked pulled pushed
      reached saved shared shook spent stole struck thanked took touched washed watched`,
    went: `barked came climbed coughed crawled crept cried danced fell flashed grew hopped jumped laughed leaned lived
      looked marched prayed ran rolled rushed sang sank sat screamed shone slept slid smiled sneezed spoke stood swam
      talked walked went wept worked yawned`,
    preposition: 'at by down from in near off on past through up with',
    conjunction: 'and or',
    question: 'how when where why',
  },
};
