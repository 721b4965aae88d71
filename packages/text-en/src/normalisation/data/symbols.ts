import { table } from '../tables.js';

export const symbolName = table(`& and; @ at; % percent; ‰ per mille; + plus; − minus; ± plus or minus; × times;
  ÷ divided by; =,==,=== equals; ≠,!=,!== is not equal to; ≈,≅ is approximately; ≡ is equivalent to; < less than;
  > greater than; ≤,<= less than or equal to; ≥,>= greater than or equal to; && and; || or; ++ plus plus;
  +/- plus or minus; √ the square root of; ∞ infinity; ∑ the sum of; ∫ the integral of; ∂ partial; ∈ in; ∴ therefore;
  ∝ is proportional to; →,⇒,⟶,->,=>,--> to; ° degrees; © copyright; § section; §§ sections; ¶ paragraph; № number;
  $ dollar; £ pound; € euro; ¥ yen; ¢ cents; ₹ rupee; \\ backslash; / slash; ^ caret; ~ tilde; * star; ♯ sharp;
  ♭ flat; ⌘ command; ♀ female; ♂ male; ² squared; ³ cubed`);

export const greekLetter = table(`α alpha; β beta; γ gamma; δ delta; ε epsilon; ζ zeta; η eta; θ theta; ι iota; κ kappa;
  λ lambda; μ mu; ν nu; ξ xi; ο omicron; π pi; ρ rho; σ,ς sigma; τ tau; υ upsilon; φ phi; χ chi; ψ psi; ω omega`);

/** Marks by name, for addresses and for text that is spelled out. */
const markName = table(`. dot; - dash; _ underscore; : colon; ? question mark; ! exclamation mark; # hash; ' apostrophe;
  " quote; ( open parenthesis; ) close parenthesis; [ open bracket; ] close bracket; { open brace; } close brace;
  | bar; \` backtick`);

export function characterName(character: string): string | undefined {
  if (character === ',') return 'comma';
  return character === ';' ? 'semicolon' : (markName(character) ?? symbolName(character));
}
