import fc from 'fast-check';
import { magnitude, testDistribution, testFamily } from '../testing/battery.js';
import { studentizedRange } from './studentized-range.js';

testDistribution(studentizedRange({ groups: 4, df: 12 }), { tolerance: 1e-8 });
testFamily(
  'studentizedRange',
  studentizedRange,
  {
    groups: magnitude(0, 5).map((x) => Math.round(x) + 1),
    df: fc.oneof(magnitude(0, 2), magnitude(0, 20), fc.constant(Infinity)),
  },
  { runs: 60, tolerance: 1e-7 },
);
