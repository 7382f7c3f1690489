import type { Rng } from '@finetti/dists';

/** A gamma prior on a concentration. Under a Pitman-Yor prior it keeps the concentration positive. */
export interface GammaHyperprior {
  readonly type: 'gamma';
  readonly shape: number;
  readonly rate: number;
}

/** A beta prior on a discount, with mean a/(a + b). */
export interface BetaHyperprior {
  readonly type: 'beta';
  readonly a: number;
  readonly b: number;
}

export type Concentration = number | GammaHyperprior;
export type Discount = number | BetaHyperprior;

export interface DirichletProcess {
  readonly type: 'dirichletProcess';
  readonly concentration: Concentration;
}

export interface PitmanYor {
  readonly type: 'pitmanYor';
  readonly concentration: Concentration;
  readonly discount: Discount;
}

export interface TruncatedSticks extends Omit<PitmanYor, 'type'> {
  readonly type: 'truncatedSticks';
  readonly components: number;
}

export interface Ngg extends Omit<PitmanYor, 'type'> {
  readonly type: 'ngg';
  readonly tilt: number;
}

export interface Gnedin {
  readonly type: 'gnedin';
  readonly gamma: number;
}

export interface QuasiBernoulli {
  readonly type: 'quasiBernoulli';
  readonly p: number;
  readonly concentration: Concentration;
  /** Without it, n^−(1.1 + ⌈concentration⌉) for n items. */
  readonly epsilon?: number;
}

export interface DirichletMultinomial extends Omit<DirichletProcess, 'type'> {
  readonly type: 'dirichletMultinomial';
  readonly components: number;
}

export interface PitmanYorMultinomial extends Omit<TruncatedSticks, 'type'> {
  readonly type: 'pitmanYorMultinomial';
}

export interface NggMultinomial extends Omit<Ngg, 'type'> {
  readonly type: 'nggMultinomial';
  readonly components: number;
}

/** An infinitely divisible law with Lévy density ρ. A jump of mass a has E e^(−uJ) = exp(−a·ψ(u)). */
export interface Jumps {
  /** ψ(u) = ∫ (1 − e^(−us)) ρ(s) ds, which must grow without bound. */
  laplaceExponent(u: number): number;
  /** log ∫ sᵐ e^(−us) ρ(s) ds, for m = 1, 2, … */
  logCumulant(m: number, u: number): number;
  /** A draw from the law of a jump of this mass, reweighted by x^power·e^(−tilt·x). Only weights need it. */
  sample?(law: { mass: number; power: number; tilt: number }, rng: Rng): number;
}

export interface Nidm {
  readonly type: 'nidm';
  readonly concentration: Concentration;
  /** Without it, the limit of infinitely many. */
  readonly components?: number;
  readonly jumps: Jumps;
}

/** A prior on the weights of a discrete measure, and so on the partition of a sample from it. */
export type DiscretePrior =
  | DirichletProcess
  | PitmanYor
  | TruncatedSticks
  | Ngg
  | Gnedin
  | QuasiBernoulli
  | DirichletMultinomial
  | PitmanYorMultinomial
  | NggMultinomial
  | Nidm;

/** A prior with numbers in place of any hyperpriors. */
export type Fixed<P extends DiscretePrior = DiscretePrior> = {
  [K in keyof P]: Exclude<P[K], GammaHyperprior | BetaHyperprior>;
};
