function method = plain_admm()
% Classical ADMM, from the model's parts, so that it runs on every problem.
  method.source = 'Gabay and Mercier (1976): classical ADMM';
  method.params = struct('beta', 1);
  method.RANGES = struct('beta', 'log:0.01:100');
  method.solve = @solve;
end

function solve(problem, params, yield)
  beta = params.beta;
  [x, y, lam] = problem.start();
  while true
    x = problem.x.minimize(x, lam - beta * problem.residual(x, y), beta);
    y = problem.y.minimize(y, lam - beta * problem.residual(x, y), beta);
    lam = lam - beta * problem.residual(x, y);
    yield(struct('x', x, 'y', y, 'multiplier', lam));
  end
end
