// Decision-tree clustering under the minimum description length criterion (Shinoda and Watanabe 2000): a node is split
// for as long as the gain in likelihood pays for describing one more distribution.
//
// The paper's "fast training" is not described; ours is this. A node's examples are pooled once by the value of each
// attribute, so a question costs the same however large the corpus, and the larger child's pools are had by subtraction.
import { UNKNOWN } from '../contexts.js';
import { isInSet, type Questions, type Trees } from '../model.js';
import { addInto, type Example, FILLED, FRAMES, momentsSize, ownLikelihood, poolExamples, VISITS } from './moments.js';

interface Clustering {
  readonly questions: Questions;
  /** Only the first this many attributes are asked about. */
  readonly attributeCount: number;
  /** The least variance in each dimension. */
  readonly floors: Float64Array;
  /** Scales the description length of a distribution. */
  readonly penalty: number;
  /** The fewest examples that a leaf may have. */
  readonly leastExamples: number;
}

/** An attribute that varies among the examples. */
interface Column {
  readonly attribute: number;
  readonly values: readonly number[];
  /** Where each value's pool lies in a table. */
  readonly offsets: Int32Array;
  /** The questions about it, with the offsets of the values that answer yes. */
  readonly questions: readonly { readonly question: number; readonly offsets: readonly number[] }[];
}

function layOut(
  examples: readonly Example[],
  { questions, attributeCount, floors }: Clustering,
): { columns: Column[]; length: number } {
  const size = momentsSize(floors.length);
  const columns: Column[] = [];
  let length = 0;
  for (let attribute = 0; attribute < attributeCount; attribute++) {
    const seen = new Uint8Array(UNKNOWN + 1);
    for (const { context } of examples) seen[context[attribute]] = 1;
    const values = [...seen.keys()].filter((value) => seen[value]);
    if (values.length < 2) continue;
    const offsets = new Int32Array(UNKNOWN + 1).fill(-1);
    for (const value of values) {
      offsets[value] = length;
      length += size;
    }
    const asked = [...questions.attributes.keys()]
      .filter((question) => questions.attributes[question] === attribute)
      .map((question) => ({
        question,
        offsets: values.filter((value) => isInSet(questions, question, value)).map((value) => offsets[value]),
      }));
    columns.push({ attribute, values, offsets, questions: asked });
  }
  return { columns, length };
}

function tabulate(
  examples: readonly Example[],
  columns: readonly Column[],
  length: number,
  size: number,
): Float64Array {
  const table = new Float64Array(length);
  for (const { context, moments, at } of examples) {
    for (const { attribute, offsets } of columns) {
      const to = offsets[context[attribute]];
      for (let i = 0; i < size; i++) table[to + i] += moments[at + i];
    }
  }
  return table;
}

/** The question that gains most, if any gains more than `price`. */
function bestQuestion(
  total: Float64Array,
  table: Float64Array,
  columns: readonly Column[],
  price: number,
  { floors, leastExamples }: Clustering,
): number | undefined {
  const [yes, no] = [total.slice(), total.slice()];
  let best: number | undefined;
  let bestScore = ownLikelihood(total, floors) + price;
  for (const column of columns) {
    for (const { question, offsets } of column.questions) {
      let visits = 0;
      for (const offset of offsets) visits += table[offset + VISITS];
      if (Math.min(visits, total[VISITS] - visits) < leastExamples) continue;
      yes.fill(0);
      for (const offset of offsets) {
        if (table[offset + VISITS] > 0) for (let i = 0; i < yes.length; i++) yes[i] += table[offset + i];
      }
      for (let i = 0; i < no.length; i++) no[i] = total[i] - yes[i];
      const score = ownLikelihood(yes, floors) + ownLikelihood(no, floors);
      if (score > bestScore) [bestScore, best] = [score, question];
    }
  }
  return best;
}

/** Half the logarithm of the number of frames for each parameter: means, variances and, with two spaces, a weight. */
function descriptionLength(root: Float64Array, dimension: number): number {
  return (dimension + (root[FILLED] < root[FRAMES] ? 0.5 : 0)) * Math.log(root[FRAMES] + 1);
}

/** Grows a tree for each state, given the examples of each. Leaves are numbered through all the trees. */
export function growTrees(examplesByState: readonly (readonly Example[])[], clustering: Clustering): Trees {
  const { questions, floors, penalty, leastExamples } = clustering;
  const size = momentsSize(floors.length);
  const nodes: { ask: number; yes: number; no: number; yesIfUnknown: boolean }[] = [];
  let leaves = 0;
  const roots = Int32Array.from(examplesByState, (all) => {
    const { columns, length } = layOut(all, clustering);
    const price = penalty * descriptionLength(poolExamples(all, floors.length), floors.length);
    const grow = (examples: readonly Example[], table: Float64Array): number => {
      if (examples.length < 2 * leastExamples || columns.length === 0) return ~leaves++;
      const total = new Float64Array(size);
      for (const value of columns[0].values) addInto(total, 0, table, columns[0].offsets[value], size);
      const ask = bestQuestion(total, table, columns, price, clustering);
      if (ask === undefined) return ~leaves++;
      const attribute = questions.attributes[ask];
      const yes = examples.filter(({ context }) => isInSet(questions, ask, context[attribute]));
      const no = examples.filter(({ context }) => !isInSet(questions, ask, context[attribute]));
      // Examples that did not know the answer went with "no". Where there were none, the likelier answer is taken.
      const yesIfUnknown = yes.length > no.length && no.every(({ context }) => context[attribute] !== UNKNOWN);
      const node = { ask, yes: 0, no: 0, yesIfUnknown };
      const link = nodes.push(node) - 1;
      const smaller = yes.length < no.length ? yes : no;
      const smallerTable = tabulate(smaller, columns, length, size);
      for (let i = 0; i < length; i++) table[i] -= smallerTable[i];
      node[smaller === yes ? 'yes' : 'no'] = grow(smaller, smallerTable);
      node[smaller === yes ? 'no' : 'yes'] = grow(smaller === yes ? no : yes, table);
      return link;
    };
    return grow(all, tabulate(all, columns, length, size));
  });
  return {
    roots,
    asks: Uint16Array.from(nodes, ({ ask }) => ask),
    yes: Int32Array.from(nodes, ({ yes }) => yes),
    no: Int32Array.from(nodes, ({ no }) => no),
    yesIfUnknown: Uint8Array.from(nodes, ({ yesIfUnknown }) => Number(yesIfUnknown)),
  };
}
