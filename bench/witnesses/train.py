"""Fits a network of src/align/witnesses/network.ts by minimising the cross entropy with AdamW, and prints its weights.

Usage: train.py FILE INPUTS UNITS STEPS NOISE.
FILE has rows of float32: the inputs, the label, and how often to draw the row.
"""
import json
import sys

import numpy as np

BATCH, RATE, DECAY, WARM_UP = 512, 0.01, 0.02, 50
MOMENTS = 0.9, 0.999

size, units, steps = map(int, sys.argv[2:5])
rows = np.fromfile(sys.argv[1], np.float32).reshape(-1, size + 2)
random = np.random.default_rng(1)
shares = rows[:, -1].astype(float)
batches = random.choice(len(rows), (steps, BATCH), p=shares / shares.sum())
# The last row of each matrix is the bias.
weights = [random.uniform(-0.15, 0.15, shape).astype(np.float32) for shape in [(size + 1, units), (units + 1, 2)]]
means, squares = [[np.zeros_like(layer) for layer in weights] for _ in range(2)]
noise = random.normal(0, float(sys.argv[5]), (2 * BATCH, size + 1)).astype(np.float32)
ones = np.ones((BATCH, 1), np.float32)

for step, batch in enumerate(batches, 1):
    inputs = rows[batch, :-1]
    labels = inputs[:, -1:] == [1, 2]
    inputs += noise[random.integers(BATCH):][:BATCH]
    inputs[:, -1] = 1
    active = np.hstack([np.maximum(0, inputs @ weights[0]), ones])
    odds = np.exp(np.minimum(30, active @ weights[1]))
    errors = odds / (1 + odds.sum(1, keepdims=True)) - labels
    gradients = inputs.T @ ((errors @ weights[1][:-1].T) * (active[:, :-1] > 0)), active.T @ errors
    rate = RATE * min(step / WARM_UP, 1 - step / steps)
    for layer, gradient, mean, square in zip(weights, gradients, means, squares):
        mean += (1 - MOMENTS[0]) * (gradient - mean)
        square += (1 - MOMENTS[1]) * (gradient**2 - square)
        change = mean / (1 - MOMENTS[0] ** step) / (np.sqrt(square / (1 - MOMENTS[1] ** step)) + 1e-6)
        layer -= rate * (change + DECAY * layer)

hidden, outputs = [layer.T.astype(float).round(3).tolist() for layer in weights]
print(json.dumps({"hidden": hidden, "outputs": outputs}))
