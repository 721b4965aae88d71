// Each line is a spelling and its readings in US English. The classifier's label is the reading's position.

/** The noun or adjective, then the verb. */
export const BY_CLASS = `
abstract AE1 B S T R AE2 K T,AE0 B S T R AE1 K T
abuse AX0 B Y UW1 S,AX0 B Y UW1 Z
abuses AX0 B Y UW1 S IH0 Z,AX0 B Y UW1 Z IH0 Z
addict AE1 D IH2 K T,AX0 D IH1 K T
advocate AE1 D V AX0 K AX0 T,AE1 D V AX0 K EY2 T
affect AE1 F EH2 K T,AX0 F EH1 K T
affiliate AX0 F IH1 L IY0 AX0 T,AX0 F IH1 L IY0 EY2 T
affix AE1 F IH0 K S,AX0 F IH1 K S
aggregate AE1 G R AX0 G AX0 T,AE1 G R AX0 G EY2 T
ally AE1 L AY0,AX0 L AY1
alternate AO1 L T ER0 N AX0 T,AO1 L T ER0 N EY2 T
analyses AX0 N AE1 L AX0 S IY2 Z,AE1 N AX0 L AY2 Z IH0 Z
animate AE1 N AX0 M AX0 T,AE1 N AX0 M EY2 T
annex AE1 N EH2 K S,AX0 N EH1 K S
appropriate AX0 P R OW1 P R IY0 AX0 T,AX0 P R OW1 P R IY0 EY2 T
approximate AX0 P R AA1 K S AX0 M AX0 T,AX0 P R AA1 K S AX0 M EY2 T
articulate AA0 R T IH1 K Y AX0 L AX0 T,AA0 R T IH1 K Y AX0 L EY2 T
associate AX0 S OW1 S IY0 AX0 T,AX0 S OW1 S IY0 EY2 T
attribute AE1 T R AX0 B Y UW2 T,AX0 T R IH1 B Y UW2 T
blessed B L EH1 S IH0 D,B L EH1 S T
buffet B AX0 F EY1,B AH1 F AX0 T
close K L OW1 S,K L OW1 Z
combine K AA1 M B AY0 N,K AX0 M B AY1 N
commune K AA1 M Y UW0 N,K AX0 M Y UW1 N
compact K AA1 M P AE0 K T,K AX0 M P AE1 K T
compound K AA1 M P AW0 N D,K AX0 M P AW1 N D
compress K AA1 M P R EH0 S,K AX0 M P R EH1 S
conduct K AA1 N D AX0 K T,K AX0 N D AH1 K T
confines K AA1 N F AY2 N Z,K AX0 N F AY1 N Z
conflict K AA1 N F L IH0 K T,K AX0 N F L IH1 K T
conglomerate K AX0 N G L AA1 M ER0 AX0 T,K AX0 N G L AA1 M ER0 EY2 T
conjugate K AA1 N JH AX0 G AX0 T,K AA1 N JH AX0 G EY2 T
conscript K AA1 N S K R IH2 P T,K AX0 N S K R IH1 P T
console K AA1 N S OW0 L,K AX0 N S OW1 L
consort K AA1 N S AO2 R T,K AX0 N S AO1 R T
construct K AA1 N S T R AH2 K T,K AX0 N S T R AH1 K T
consummate K AA1 N S AX0 M AX0 T,K AA1 N S AX0 M EY2 T
contest K AA1 N T EH0 S T,K AX0 N T EH1 S T
contract K AA1 N T R AE2 K T,K AX0 N T R AE1 K T
contrast K AA1 N T R AE0 S T,K AX0 N T R AE1 S T
converse K AA1 N V ER0 S,K AX0 N V ER1 S
convert K AA1 N V ER0 T,K AX0 N V ER1 T
convict K AA1 N V IH0 K T,K AX0 N V IH1 K T
coordinate K OW0 AO1 R D AX0 N AX0 T,K OW0 AO1 R D AX0 N EY2 T
correlate K AO1 R AX0 L AX0 T,K AO1 R AX0 L EY2 T
decrease D IY1 K R IY2 S,D IH0 K R IY1 S
defect D IY1 F EH0 K T,D IH0 F EH1 K T
degenerate D IH0 JH EH1 N ER0 AX0 T,D IH0 JH EH1 N ER0 EY2 T
delegate D EH1 L AX0 G AX0 T,D EH1 L AX0 G EY2 T
deliberate D IH0 L IH1 B ER0 AX0 T,D IH0 L IH1 B ER0 EY2 T
desert D EH1 Z ER0 T,D IH0 Z ER1 T
deviate D IY1 V IY0 AX0 T,D IY1 V IY0 EY2 T
diagnoses D AY2 AX0 G N OW1 S IY0 Z,D AY2 AX0 G N OW1 S IH0 Z
diffuse D IH0 F Y UW1 S,D IH0 F Y UW1 Z
digest D AY1 JH EH0 S T,D AY0 JH EH1 S T
discard D IH1 S K AA2 R D,D IH0 S K AA1 R D
discharge D IH1 S CH AA2 R JH,D IH0 S CH AA1 R JH
discount D IH1 S K AW0 N T,D IH0 S K AW1 N T
document D AA1 K Y AX0 M AX0 N T,D AA1 K Y AX0 M EH2 N T
dove D AH1 V,D OW1 V
duplicate D UW1 P L AX0 K AX0 T,D UW1 P L AX0 K EY2 T
elaborate IH0 L AE1 B R AX0 T,IH0 L AE1 B ER0 EY2 T
entrance EH1 N T R AX0 N S,IH0 N T R AE1 N S
escort EH1 S K AO0 R T,EH0 S K AO1 R T
estimate EH1 S T AX0 M AX0 T,EH1 S T AX0 M EY2 T
excuse IH0 K S K Y UW1 S,IH0 K S K Y UW1 Z
expatriate EH0 K S P EY1 T R IY0 AX0 T,EH0 K S P EY1 T R IY0 EY2 T
exploit EH1 K S P L OY2 T,EH2 K S P L OY1 T
export EH1 K S P AO0 R T,IH0 K S P AO1 R T
expose EH2 K S P OW0 Z EY1,IH0 K S P OW1 Z
extract EH1 K S T R AE2 K T,IH0 K S T R AE1 K T
ferment F ER1 M EH0 N T,F ER0 M EH1 N T
fragment F R AE1 G M AX0 N T,F R AE0 G M EH1 N T
frequent F R IY1 K W AX0 N T,F R IY0 K W EH1 N T
graduate G R AE1 JH UW0 AX0 T,G R AE1 JH UW0 EY2 T
house HH AW1 S,HH AW1 Z
impact IH1 M P AE0 K T,IH2 M P AE1 K T
implant IH1 M P L AE2 N T,IH2 M P L AE1 N T
implement IH1 M P L AX0 M AX0 N T,IH1 M P L AX0 M EH2 N T
import IH1 M P AO2 R T,IH2 M P AO1 R T
imprint IH1 M P R IH0 N T,IH2 M P R IH1 N T
incense IH1 N S EH2 N S,IH2 N S EH1 N S
incline IH1 N K L AY0 N,IH2 N K L AY1 N
increase IH1 N K R IY2 S,IH2 N K R IY1 S
increment IH1 N K R AX0 M AX0 N T,IH1 N K R AX0 M EH2 N T
initiate IH2 N IH1 SH IY0 AX0 T,IH2 N IH1 SH IY0 EY2 T
insert IH1 N S ER2 T,IH2 N S ER1 T
instrument IH1 N S T R AX0 M AX0 N T,IH1 N S T R AX0 M EH2 N T
insult IH1 N S AH2 L T,IH2 N S AH1 L T
interchange IH1 N T ER0 CH EY2 N JH,IH2 N T ER0 CH EY1 N JH
intimate IH1 N T AX0 M AX0 T,IH1 N T AX0 M EY2 T
intrigue IH1 N T R IY0 G,IH2 N T R IY1 G
invert IH1 N V ER0 T,IH2 N V ER1 T
invite IH1 N V AY2 T,IH2 N V AY1 T
isolate AY1 S AX0 L AX0 T,AY1 S AX0 L EY2 T
laminate L AE1 M AX0 N AX0 T,L AE1 M AX0 N EY2 T
learned L ER1 N IH0 D,L ER1 N D
live L AY1 V,L IH1 V
lives L AY1 V Z,L IH1 V Z
misuse M IH0 S Y UW1 S,M IH0 S Y UW1 Z
moderate M AA1 D ER0 AX0 T,M AA1 D ER0 EY2 T
moped M OW1 P EH0 D,M OW1 P T
mouth M AW1 TH,M AW1 DH
object AA1 B JH EH0 K T,AX0 B JH EH1 K T
ornament AO1 R N AX0 M AX0 N T,AO1 R N AX0 M EH2 N T
overflow OW1 V ER0 F L OW2,OW2 V ER0 F L OW1
overthrow OW1 V ER0 TH R OW2,OW2 V ER0 TH R OW1
perfect P ER1 F IH0 K T,P ER0 F EH1 K T
perfume P ER1 F Y UW2 M,P ER0 F Y UW1 M
permit P ER1 M IH2 T,P ER0 M IH1 T
pervert P ER1 V ER0 T,P ER0 V ER1 T
pigment P IH1 G M AX0 N T,P IH0 G M EH1 N T
postulate P AA1 S CH AX0 L AX0 T,P AA1 S CH AX0 L EY2 T
precipitate P R IH0 S IH1 P IH0 T AX0 T,P R IH0 S IH1 P IH0 T EY2 T
predicate P R EH1 D IH0 K AX0 T,P R EH1 D AX0 K EY2 T
present P R EH1 Z AX0 N T,P R IY0 Z EH1 N T
proceeds P R OW1 S IY0 D Z,P R AX0 S IY1 D Z
produce P R OW1 D UW0 S,P R AX0 D UW1 S
progress P R AA1 G R EH2 S,P R AX0 G R EH1 S
project P R AA1 JH EH0 K T,P R AX0 JH EH1 K T
protest P R OW1 T EH2 S T,P R AX0 T EH1 S T
rebel R EH1 B AX0 L,R IH0 B EH1 L
record R EH1 K ER0 D,R IH0 K AO1 R D
recount R IY1 K AW2 N T,R IH0 K AW1 N T
refill R IY1 F IH0 L,R IY0 F IH1 L
refund R IY1 F AH2 N D,R IH0 F AH1 N D
refuse R EH1 F Y UW2 S,R IH0 F Y UW1 Z
reject R IY1 JH EH0 K T,R IH0 JH EH1 K T
remake R IY1 M EY0 K,R IY0 M EY1 K
replay R IY1 P L EY2,R IY0 P L EY1
reprint R IY1 P R IH2 N T,R IY0 P R IH1 N T
rerelease R IY1 R IH0 L IY2 S,R IY2 R IH0 L IY1 S
resume R EH1 Z AX0 M EY2,R IH0 Z UW1 M
retard R IY1 T AA2 R D,R IH0 T AA1 R D
rewrite R IY1 R AY2 T,R IY0 R AY1 T
separate S EH1 P ER0 IH0 T,S EH1 P ER0 EY2 T
sow S AW1,S OW1
subject S AH1 B JH IH0 K T,S AX0 B JH EH1 K T
subordinate S AX0 B AO1 R D AX0 N AX0 T,S AX0 B AO1 R D AX0 N EY2 T
supplement S AH1 P L AX0 M AX0 N T,S AH1 P L AX0 M EH2 N T
survey S ER1 V EY2,S ER0 V EY1
suspect S AH1 S P EH2 K T,S AX0 S P EH1 K T
syndicate S IH1 N D IH0 K AX0 T,S IH1 N D AX0 K EY2 T
tear T IH1 R,T EH1 R
torment T AO1 R M EH2 N T,T AO0 R M EH1 N T
transform T R AE1 N S F AO0 R M,T R AE0 N S F AO1 R M
transplant T R AE1 N S P L AE2 N T,T R AE0 N S P L AE1 N T
transport T R AE1 N S P AO0 R T,T R AE0 N S P AO1 R T
upset AH1 P S EH2 T,AX0 P S EH1 T
use Y UW1 S,Y UW1 Z
uses Y UW1 S IH0 Z,Y UW1 Z IH0 Z
wind W IH1 N D,W AY1 N D
winds W IH1 N D Z,W AY1 N D Z
wound W UW1 N D,W AW1 N D
`;

/** The common word, then the name. */
export const BY_NAME = `
bologna B AX0 L OW1 N IY0,B AX0 L OW1 N Y AX0
job JH AA1 B,JH OW1 B
mobile M OW1 B AX0 L,M OW0 B IY1 L,M OW1 B IY2 L
nestle N EH1 S AX0 L,N EH1 S L IY0
polish P AA1 L IH0 SH,P OW1 L IH0 SH
ravel R AE1 V AX0 L,R AX0 V EH1 L
reading R IY1 D IH0 NG,R EH1 D IH0 NG
`;

/** Words whose contexts have nothing to teach each other. The usual reading is first. */
export const BY_SENSE = `
aged EY1 JH D,EY1 JH IH0 D
august AA1 G AX0 S T,AO0 G AH1 S T,AW1 G UH2 S T
axes AE1 K S IY2 Z,AE1 K S IH0 Z
bass B EY1 S,B AE1 S
bow B OW1,B AW1
celtic K EH1 L T IH0 K,S EH1 L T IH0 K
content K AA1 N T EH0 N T,K AX0 N T EH1 N T
invalid IH2 N V AE1 L AX0 D,IH1 N V AX0 L AX0 D
jesus JH IY1 Z AX0 S,HH EY0 S UW1 S
lead L IY1 D,L EH1 D
mate M EY1 T,M AA1 T EY2
minute M IH1 N AX0 T,M AY0 N UW1 T
pasty P AE1 S T IY0,P EY1 S T IY0
read R IY1 D,R EH1 D
rodeo R OW1 D IY0 OW2,R OW0 D EY1 OW2
row R OW1,R AW1
sake S EY1 K,S AA1 K EY2
`;

/** Forms in -s that have one reading although their stem has two. The dictionary knows them. */
export const PLAIN_PLURALS =
  ' affects closes contents exposes houses invalids jobs leads mates minutes mouths produces reads readings refuses ';
