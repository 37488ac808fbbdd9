function method = any_blocks()
% The direct extension of ADMM, for any number of blocks.
  method.params = struct('beta', 1);
  method.RANGES = struct('beta', 'log:0.01:100');
  method.solve = @solve;
end

function solve(problem, params, yield)
  count = numel(problem.blocks);
  values = cell(1, count);
  [values{:}, lam] = problem.start();
  while true
    for i = 1:count
      values{i} = problem.blocks{i}.minimize(values{i}, lam - params.beta * problem.residual(values{:}), params.beta);
    end
    lam = lam - params.beta * problem.residual(values{:});
    yield(struct('blocks', {values}, 'multiplier', lam));
  end
end
