function method = svrg()
  method.source = 'Zheng and Kwok (2016): SVRG-ADMM with a linearised x-step, for a problem whose x has a loss over rows';
  method.params = struct('batch', int32(100), 'step', 1);
  method.RANGES = struct('step', 'log:0.1:100');
  method.solve = @solve;
end

function solve(problem, params, yield)
  f = problem.x;
  if f.samples == 0
    error('splitbench:refuse', 'x has no loss that sums over rows');
  end
  eta = params.step / (f.lipschitz + 8 * f.row_lipschitz / params.batch);
  inner = ceil(2 * f.samples / params.batch);
  [x, y, lam] = problem.start();
  snapshot = x;
  while true
    beta = problem.penalty();
    weight = 1 / eta + beta * f.norm^2;
    z = f.gradient(snapshot);
    total = 0;
    for t = 1:inner
      y = problem.y.minimize(y, lam - beta * problem.residual(x, y), beta);
      rows = randi(f.samples, params.batch, 1);
      g = f.gradient(x, rows) - f.gradient(snapshot, rows) + z;
      x = f.prox(x - (g - f.adjoint(lam - beta * problem.residual(x, y))) / weight, 1 / weight);
      lam = lam - beta * problem.residual(x, y);
      total = total + x;
    end
    snapshot = total / inner;
    yield(struct('x', x, 'y', y, 'multiplier', lam));
  end
end
