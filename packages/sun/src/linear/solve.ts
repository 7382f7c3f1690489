import type { Matrix } from '@finetti/core';
import { type Plan, type Task, soloRound, soloTask } from '@finetti/core/internal';
import { type RngState, Stream } from '@finetti/dists/internal';
import { MIN_ESS, resolveDrawOptions } from '@finetti/truncnorm/internal';
import { LATENT_TASKS, type Latent, blurOf, drawLatent, integrateLatent } from '../engine/latent.js';
import type { Integration, Settings, StateDraws } from '../engine/posterior.js';
import type { Projection } from '../engine/projection.js';
import { albertChibTask, drawAlbertChib } from './albert-chib.js';
import { type Basis, type SquareBasis, openSquare, projectCoefficients } from './basis.js';
import { bridgeFromDraws } from './bridge.js';
import { COEFFICIENT_TASKS, drawCoefficients, integrateCoefficients } from './coefficient-space.js';
import { refuseHopeless } from './hopeless.js';
import { drawLeapfrog, leapfrogTask } from './leapfrog.js';
import { type LinearModel, isWide } from './model.js';
import { type Method, type Route, chooseRoute } from './route.js';
import { tallForm } from './tall.js';
import { type WideBasis, findHeavy, wideForm } from './wide.js';

interface RouteRequest {
  model: LinearModel;
  method: Method;
  draws: number;
  stream: RngState;
  /** Wide data always needs its latent form, so the caller makes it once and sends what the route needs. */
  wide?: Recovery;
}

/** How the coefficients are recovered from the latent values. */
interface Recovery {
  toState: Matrix;
  projection: Projection;
}

function recoveryOf({ toState, basis }: ReturnType<typeof latentForm>): Recovery {
  return { toState, projection: projectCoefficients(basis) };
}

const routeTask: Task<RouteRequest, null, Route> = /* @__PURE__ */ soloTask(
  'route',
  ({ model, method, draws, stream, wide }) => {
    const blur = (space: Latent): number => {
      const { toState, projection } = wide ?? recoveryOf(latentForm(model));
      return blurOf(space, toState, projection);
    };
    return chooseRoute(model, blur, method, draws, new Stream(stream));
  },
);

export const LINEAR_TASKS: readonly Task<never, never, unknown>[] = /* @__PURE__ */ LATENT_TASKS.concat(
  COEFFICIENT_TASKS,
  routeTask,
  leapfrogTask,
  albertChibTask,
);

/** What a saved fit needs, besides its model, to give meaning to its states. */
export type SavedBasis = SquareBasis | WideBasis;

export function openBasis(model: LinearModel, saved: SavedBasis): Basis {
  return saved.type === 'square' ? openSquare(saved) : wideForm(model, saved).basis;
}

export interface Form {
  readonly saved: SavedBasis;
  readonly basis: Basis;
}

export function latentForm(model: LinearModel): Form & { toState: Matrix; warnings: string[] } {
  if (isWide(model)) {
    const { saved, warnings } = findHeavy(model);
    return { saved, warnings, ...wideForm(model, saved) };
  }
  const { basis, toState } = tallForm(model);
  return { saved: basis, basis: openSquare(basis), toState, warnings: [] };
}

/** The two things that can be asked of a posterior. Each comes with the form that its states are in. */
export interface Solver {
  readonly route: Route;
  integrate(maxSamples?: number): Plan<Integration & Form>;
  draw(): Plan<StateDraws & Form>;
}

export function* createSolver(model: LinearModel, method: Method, settings: Settings): Plan<Solver> {
  const { chains, draws } = resolveDrawOptions(settings.chains, 'exact');
  if (method === 'exact') refuseHopeless(model, chains * draws, settings.rng.split('hopeless'));
  let latent = isWide(model) ? latentForm(model) : undefined;
  const route = yield* soloRound(routeTask, {
    model,
    method,
    draws: chains * draws,
    stream: settings.rng.save(),
    wide: latent && recoveryOf(latent),
  });
  const square = (saved: SquareBasis): Form => ({ saved, basis: openSquare(saved) });
  return {
    route: { ...route, warnings: [...route.warnings, ...(latent?.warnings ?? [])] },
    *integrate(maxSamples = settings.maxSamples) {
      const budget = { ...settings, maxSamples };
      const space = route.integrate;
      if ('proposal' in space)
        return { ...(yield* integrateCoefficients(space, budget)), ...square(space.proposal.basis) };
      const { toState, saved, basis } = (latent ??= latentForm(model));
      return { ...(yield* integrateLatent(space, toState, budget)), saved, basis };
    },
    *draw() {
      const space = route.draw;
      if ('proposal' in space) {
        const chain =
          space.method === 'metropolis'
            ? drawCoefficients(space, settings)
            : drawLeapfrog(space.proposal, settings);
        return { ...(yield* chain), ...square(space.proposal.basis) };
      }
      const { toState, saved, basis } = (latent ??= latentForm(model));
      const drawn =
        'tilting' in space
          ? drawLatent(space, toState, space.method, settings)
          : drawAlbertChib(model, { basis, toState }, settings);
      return { ...(yield* drawn), saved, basis };
    },
  };
}

const PILOT = 24_000;

/** Both the draws and the weighted sample. If the weights collapse, the draws may give the evidence instead. */
export function* solve(
  solver: Solver,
  settings: Settings,
): Plan<{ integration: Integration & Form; drawn: StateDraws & Form }> {
  const drawn = yield* solver.draw();
  const space = solver.route.draw;
  if (space.method !== 'coefficientHmc') return { drawn, integration: yield* solver.integrate() };
  let integration = yield* solver.integrate(settings.maxSamples ?? PILOT);
  // A pilot that has nearly collapsed would waste the whole budget.
  if (settings.maxSamples === undefined && integration.samples === PILOT && integration.ess > MIN_ESS / 2)
    integration = yield* solver.integrate();
  const bridge =
    integration.ess < MIN_ESS && bridgeFromDraws(space.proposal, drawn, settings.rng.split('bridge'));
  if (bridge)
    integration = { ...integration, bridged: true, logEvidence: bridge.value, relativeError: bridge.error };
  return { drawn, integration };
}
