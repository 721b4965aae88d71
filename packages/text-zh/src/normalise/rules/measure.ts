import { DASH, NUMBER, readQuantity } from '../numbers.js';
import { MINUS, type Rule, rule } from '../rule.js';

/** Capitals that name something else after a number (5G, 3M, 4K, 4S, 5A) are left to be spelled. */
const UNIT_LIST =
  'km 公里,m 米,dm 分米,cm 厘米,mm 毫米,μm 微米,nm 纳米,km2 平方公里,m2 平方米,cm2 平方厘米,m3 立方米,cm3 立方厘米,ha 公顷,' +
  'ft 英尺,kg 千克,g 克,mg 毫克,μg 微克,t 吨,lb 磅,oz 盎司,L 升,l 升,ml 毫升,mL 毫升,h 小时,min 分钟,s 秒,ms 毫秒,μs 微秒,' +
  'ns 纳秒,°C 摄氏度,°F 华氏度,° 度,Hz 赫兹,kHz 千赫,MHz 兆赫,GHz 吉赫,W 瓦,kW 千瓦,MW 兆瓦,kWh 千瓦时,V 伏,kV 千伏,' +
  'mA 毫安,mAh 毫安时,Ω 欧姆,Pa 帕,hPa 百帕,kPa 千帕,MPa 兆帕,J 焦,kJ 千焦,kcal 千卡,cal 卡,dB 分贝,mol 摩尔,mmol 毫摩尔,' +
  'mmHg 毫米汞柱,px 像素,KM 公里,KG 千克,Kg 千克,CM 厘米,ML 毫升,KW 千瓦,kw 千瓦';
const UNITS: ReadonlyMap<string, string> = new Map(
  UNIT_LIST.split(',').map((pair) => pair.split(' ') as [string, string]),
);
const UNIT = [...UNITS.keys()].sort((a, b) => b.length - a.length).join('|');
const NAMED_UNIT = '元|美元|人|次|转|公里|千米|米|吨|克|字|件';
const NAMED_PER = '小时|分钟|平方米|公斤|公里|[秒分时天日周月年人次个件斤吨米升股晚份]';

function readAmount(sign: string, from: string, to: string | undefined, unit: string): string {
  const below = sign && (unit.startsWith('°') ? '零下 ' : '负 ');
  return `${below}${readQuantity(from)}${to ? ` 到 ${readQuantity(to)}` : ''}`;
}

export const MEASURE_RULES: readonly Rule[] = [
  rule(
    'measure',
    `(${MINUS})(${NUMBER})(?:${DASH}(${NUMBER}))?([万亿]?)\\s?(${UNIT}|(?:${NAMED_UNIT})(?=/))(?:/(${UNIT}|${NAMED_PER}))?(?![A-Za-z])`,
    ([, sign, from, to, magnitude, unit, per], { before }) => {
      const amount = readAmount(/零下\s?$/.test(before) ? '' : sign, from, to, unit);
      const each = per ? `每 ${UNITS.get(per) ?? per} ` : '';
      return `${each}${amount}${magnitude} ${UNITS.get(unit) ?? unit}`;
    },
  ),
  rule(
    'measure',
    `(?<![A-Za-z\\d%)])-(${NUMBER})(?=\\s?(?:摄氏)?度)`,
    ([, degrees]) => `零下 ${readQuantity(degrees)}`,
  ),
];
