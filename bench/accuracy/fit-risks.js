// Fits risks whose odds add up: the chance that nothing is wrong is 1 / (1 + Σ exp(weights · evidence)).

/** Pulls each weight towards 0, so that one which few lines speak for stays small. */
const RIDGE = 0.5;
const STEPS = 40;

/** By Fisher scoring, from the weights that the risks have. Rows are `{evidence, isWrong}`. */
export function fitRisks(risks, rows) {
  const slots = risks.flatMap(({ weights }, risk) => Object.keys(weights).map((name) => ({ risk, name })));
  const weights = slots.map(({ risk, name }) => risks[risk].weights[name]);
  const ridges = slots.map(({ name }) => (name === 'bias' ? RIDGE / 50 : RIDGE));
  const inputs = rows.map(({ evidence }) => Float64Array.from(slots, ({ name }) => evidence[name] ?? 1));
  for (let step = 0; step < STEPS; step++) {
    const gradient = weights.map((weight, i) => -ridges[i] * weight);
    const information = weights.map((_, i) =>
      Float64Array.from(weights, (_, j) => (i === j ? ridges[i] : 0)),
    );
    rows.forEach(({ isWrong }, row) => {
      const logits = risks.map(() => 0);
      slots.forEach(({ risk }, i) => (logits[risk] += weights[i] * inputs[row][i]));
      const odds = logits.map(Math.exp);
      const total = odds.reduce((sum, one) => sum + one);
      const chance = total / (1 + total);
      const slopes = slots.map(({ risk }, i) => (odds[risk] / total) * inputs[row][i]);
      for (let i = 0; i < slopes.length; i++) {
        gradient[i] += slopes[i] * (isWrong - chance);
        const share = slopes[i] * chance * (1 - chance);
        for (let j = 0; j < slopes.length; j++) information[i][j] += share * slopes[j];
      }
    });
    const change = solve(information, gradient);
    const damping = Math.max(1.5, ...change.map(Math.abs));
    change.forEach((amount, i) => (weights[i] += amount / damping));
    if (change.every((amount) => Math.abs(amount) < 0.02)) break;
  }
  const fitted = structuredClone(risks);
  slots.forEach(({ risk, name }, i) => (fitted[risk].weights[name] = Number(weights[i].toFixed(2))));
  return fitted;
}

/** Gauss-Jordan elimination. The matrix is positive definite, so it needs no pivoting. */
function solve(matrix, vector) {
  const rows = matrix.map((row, i) => [...row, vector[i]]);
  rows.forEach((_, i) => {
    const pivot = rows[i].map((value) => value / rows[i][i]);
    rows.forEach((row, j) => (rows[j] = j === i ? pivot : row.map((value, k) => value - row[i] * pivot[k])));
  });
  return rows.map((row) => row.at(-1));
}
