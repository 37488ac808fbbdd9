function splitbench_host(file, shown, root, role)
% Serves one Octave or MATLAB file to splitbench, which starts it with pipes on descriptors 3 and 4.
% Channel.java describes the messages. The arguments are the file, the user's name for it, the folder that
% holds all that was copied with it, and whether it is a 'method' or the script of a 'problem'.
  global SPLITBENCH
  SPLITBENCH = struct('in', fopen('/dev/fd/3', 'r', 'ieee-le'), 'out', fopen('/dev/fd/4', 'w', 'ieee-le'), ...
                      'octave', exist('OCTAVE_VERSION', 'builtin') > 0, 'away', 0, 'since', tic, 'ended', false);
  fwrite(SPLITBENCH.out, [0, double('splitbench'), 10], 'uint8');
  [folder, name] = fileparts(file);
  try
    if ~isvarname(name)
      error('the file''s name must be that of a function: letters, digits and _');
    end
    if SPLITBENCH.octave
      crash_dumps_octave_core(false);
    else
      maxNumCompThreads(str2double(getenv('OMP_NUM_THREADS')));
    end
    % Functions that were copied from a relative OCTAVE_PATH are found without it too, as in a bundle.
    addpath(genpath(root), '-end');
    addpath(folder);
    cd(folder);
    if strcmp(role, 'problem')
      splitbench_script(feval(name), struct('send', @send, 'receive', @receive, 'bytes_of', @bytes_of, 'text_of', @text_of, ...
          'field', @field, 'interpreter', @interpreter, 'describe_keyword', @describe_keyword, 'octave', SPLITBENCH.octave, ...
          'place', @(frames, otherwise_this) place(frames, folder, shown, otherwise_this), 'shown', shown));
    end
    method = feval(name);
    send(6, {bytes_of(describe(method))});
    while true
      [~, arrays] = receive();
      run_once(method, arrays, name);
    end
  catch fault
    report(fault, folder, shown);
  end
end

function description = describe(method)
% A line each: the interpreter, the method, and then a parameter's name, form, default and range.
  if ~isstruct(method) || ~isfield(method, 'solve')
    error('the function must return a struct with the field solve, and perhaps params and RANGES');
  end
  description = sprintf('%s\n%s', interpreter(), field(method, 'source', ''));
  params = field(method, 'params', struct());
  ranges = field(method, 'RANGES', struct());
  unknown = setdiff(fieldnames(ranges), fieldnames(params));
  if ~isempty(unknown)
    error('RANGES names %s, which is not among the params', unknown{1});
  end
  for each = fieldnames(params)'
    line = describe_keyword(each{1}, params.(each{1}));
    if ~isempty(line)
      description = [description, sprintf('\n%s\t%s', line, field(ranges, each{1}, ''))];
    end
  end
end

function words = interpreter()
  global SPLITBENCH
  programs = {'MATLAB', 'Octave'};
  words = [programs{1 + SPLITBENCH.octave}, ' ', version()];
end

function line = describe_keyword(name, value)
% Its name, form and default. Empty if it is of a kind that cannot be set.
  line = '';
  if ischar(value)
    line = sprintf('%s\ttext\t%s', name, value);
  elseif islogical(value) && isscalar(value)
    line = sprintf('%s\tflag\t%s', name, mat2str(value));
  elseif isinteger(value) && isscalar(value)
    line = sprintf('%s\twhole\t%d', name, value);
  elseif isnumeric(value) && numel(value) <= 1
    line = sprintf('%s\tnumber\t%s', name, sprintf('%.17g', value));
  end
end

function value = field(record, name, otherwise_this)
  value = otherwise_this;
  if isfield(record, name)
    value = record.(name);
  end
end

function run_once(method, arrays, name)
% The first array names the others, a line each: the group, the form and the name.
  global SPLITBENCH
  groups = struct('run', struct(), 'param', field(method, 'params', struct()), 'setting', struct(), 'data', struct());
  for each = fieldnames(groups.param)'
    if isinteger(groups.param.(each{1}))
      groups.param.(each{1}) = double(groups.param.(each{1}));
    end
  end
  blocks = {};
  fetched = 0;
  lines = strsplit(text_of(arrays{1}), char(10));
  for k = 2:numel(arrays)
    words = regexp(lines{k - 1}, '^(\S+) (\S+) (.*)$', 'tokens', 'once');
    [group, form, key] = words{:};
    value = arrays{k};
    if strcmp(group, 'block')
      blocks{end + 1} = block(numel(blocks), value);
      continue
    elseif strcmp(group, 'data')
      fetched = fetched + 1;
      % A struct cannot fetch a field when it is first read, so all are fetched now.
      if ~groups.run.has_data
        continue
      end
      value = first(call(13, fetched - 1, {}));
      if strcmp(form, 'sparse')
        value = spconvert(value);
      end
    elseif strcmp(form, 'text')
      value = text_of(value);
    elseif strcmp(form, 'flag')
      value = value ~= 0;
    end
    key(key < 128 & ~isstrprop(key, 'alphanum')) = '_';
    groups.(group).(key) = value;
  end
  problem = struct('name', groups.run.problem, 'data', groups.data, 'settings', groups.setting, 'blocks', {blocks}, ...
                   'x', blocks{1}, 'y', [blocks{2:min(2, end)}], 'start', @start, 'penalty', @penalty, ...
                   'residual', @(varargin) first(call(12, [], varargin)));
  if ~groups.run.has_data
    problem = rmfield(problem, 'data');
  end
  if ~groups.run.has_settings
    problem = rmfield(problem, 'settings');
  end
  % The process has served other runs, whose draws must not reach this one.
  seed_generators(mod(groups.run.seed, 2^32));
  SPLITBENCH.penalty = groups.run.penalty;
  SPLITBENCH.penalty_read = false;
  SPLITBENCH.ended = false;
  SPLITBENCH.away = 0;
  SPLITBENCH.since = tic;
  try
    method.solve(problem, groups.param, @yield);
  catch fault
    if ~SPLITBENCH.ended
      rethrow(as_refusal(fault, problem));
    end
  end
  if ~SPLITBENCH.ended
    error('the solve of %s has returned; it must yield for ever, and splitbench stops it', name);
  end
  if SPLITBENCH.octave
    fflush(stdout);
  end
  send(10, {});
end

function seed_generators(seed)
% Each of Octave's generators has a state of its own. Its rng, which came in version 7, sets only two.
  global SPLITBENCH
  if SPLITBENCH.octave
    for generator = {@rand, @randn, @rande, @randg, @randp}
      generator{1}('state', seed);
    end
  else
    rng(seed);
  end
end

function beta = penalty()
  global SPLITBENCH
  beta = SPLITBENCH.penalty;
  SPLITBENCH.penalty_read = true;
end

function fault = as_refusal(fault, problem)
% A method that fails where it asks for data or a setting that the problem lacks is not for this problem.
  if isempty(fault.stack) || ~exist(fault.stack(1).file, 'file') || fault.stack(1).line < 1
    return
  end
  lines = regexp(fileread(fault.stack(1).file), '\n', 'split');
  failed = lines{fault.stack(1).line};
  if ~all(isfield(problem, regexp(failed, '(?<=\.)(data|settings)\>', 'match')))
    % The model is not the user's own. Asking for its data makes splitbench say so.
    call(13, 0, {});
  end
  for asked = regexp(failed, '\.(data|settings)\.(\w+)', 'tokens')
    [group, key] = asked{1}{:};
    if ~isfield(problem.(group), key)
      said = sprintf('%s has no %s ''%s''', problem.name, regexprep(group, 's$', ''), key);
      fault = struct('message', said, 'identifier', 'splitbench:refuse', 'stack', fault.stack);
      return
    end
  end
end

function parts = block(index, facts)
  parts.norm = facts(1);
  parts.lipschitz = facts(2);
  parts.samples = facts(3);
  parts.row_lipschitz = facts(4);
  parts.minimize = @(u, pull, beta, varargin) first(call(14, [index, beta, sum([varargin{:}])], {u, pull}));
  parts.linearize = @(u, pull, weight) first(call(15, [index, weight], {u, pull}));
  parts.prox = @(v, step) first(call(16, [index, step], {v}));
  parts.gradient = @(v, varargin) gradient_of(index, facts(3), v, varargin{:});
  parts.apply = @(v) first(call(18, index, {v}));
  parts.adjoint = @(w) first(call(19, index, {w}));
end

function value = gradient_of(index, samples, v, varargin)
% The rows are counted from 1, or are a mask. splitbench checks the range.
  if numel(varargin) == 2 && isequal(varargin{1}, 'rows')
    varargin(1) = [];
  end
  if numel(varargin) > 1
    error('gradient takes a vector, and perhaps the rows');
  elseif ~isempty(varargin) && islogical(varargin{1})
    if samples > 0 && ~(isvector(varargin{1}) && numel(varargin{1}) == samples)
      error('a mask needs an entry for each of the %d rows, but is %s', samples, mat2str(size(varargin{1})));
    end
    varargin{1} = find(varargin{1});
  end
  value = first(call(17, [index, 1], [{v}, varargin]));
end

function varargout = start()
  varargout = call(11, [], {});
end

function value = first(values)
  value = values{1};
end

function arrays = call(kind, scalars, vectors)
  global SPLITBENCH
  before = tic;
  send(kind, [{scalars}, vectors]);
  [reply, arrays] = receive();
  SPLITBENCH.away = SPLITBENCH.away + toc(before);
  if reply == 5
    error('%s', text_of(arrays{1}));
  end
end

function yield(value)
% Ends the run by an error, which the method must let pass.
  global SPLITBENCH
  seconds = toc(SPLITBENCH.since) - SPLITBENCH.away;
  if SPLITBENCH.ended
    exit(1);
  end
  facts = [seconds, isfield(value, 'blocks'), SPLITBENCH.penalty_read];
  SPLITBENCH.penalty_read = false;
  if isstruct(value)
    send(7, by_place(facts, value));
  else
    send(7, {[facts, 0, -2], value});
  end
  [kind, arrays] = receive();
  if kind == 5
    error('%s', text_of(arrays{1}));
  elseif kind == 3
    SPLITBENCH.ended = true;
    error('splitbench:end', 'the run has ended');
  elseif ~isempty(arrays)
    SPLITBENCH.penalty = arrays{1};
  end
  SPLITBENCH.away = 0;
  SPLITBENCH.since = tic;
end

function arrays = by_place(facts, value)
% The message for a yielded struct, as Yield.java reads it.
  if ~isscalar(value)
    error('a struct array is yielded; put braces around the cell array of blocks, as in struct(''blocks'', {blocks})');
  end
  blocks = field(value, 'blocks', {});
  if ~iscell(blocks)
    error('the field blocks is a cell array of them all');
  elseif isfield(value, 'blocks')
    value = rmfield(value, 'blocks');
  end
  names = fieldnames(value)';
  values = struct2cell(value)';
  [known, places] = ismember(names, {'solution', 'multiplier', 'x', 'y'});
  further = [];
  for k = find(~known)
    number = values{k};
    if ~(isnumeric(number) || islogical(number)) || ~isreal(number) || numel(number) > 1
      error('%s is yielded, but the fields are multiplier, x, y, blocks and solution; any other is one real number', names{k});
    elseif isempty(number)
      number = NaN;
    end
    further(end + 1) = full(double(number));
  end
  arrays = [{[facts, numel(further), further, places(known) - 3, 0:numel(blocks) - 1]}, values(known), blocks(:)'];
  if ~isempty(further)
    listed = sprintf('%s\n', names{~known});
    arrays{end + 1} = double(listed(1:end - 1));
  end
end

function send(kind, arrays)
  global SPLITBENCH
  for k = 1:numel(arrays)
    array = arrays{k};
    if ~(isnumeric(array) || islogical(array)) || ~isreal(array) || ndims(array) > 2
      error('a vector or a matrix of real numbers is needed, but this is a %s %s', mat2str(size(array)), class(array));
    end
    arrays{k} = [size(array)'; full(double(array(:)))];
  end
  body = vertcat(arrays{:});
  fwrite(SPLITBENCH.out, [kind; numel(body); body], 'double');
  if SPLITBENCH.octave
    fflush(SPLITBENCH.out);
  end
end

function [kind, arrays] = receive()
  global SPLITBENCH
  head = fread(SPLITBENCH.in, 2, 'double');
  if numel(head) < 2
    exit(0);
  end
  kind = head(1);
  left = head(2);
  arrays = {};
  while left > 0
    shape = fread(SPLITBENCH.in, [1, 2], 'double');
    arrays{end + 1} = zeros(shape);
    if prod(shape) > 0
      arrays{end} = fread(SPLITBENCH.in, shape, 'double');
    end
    left = left - 2 - prod(shape);
  end
end

function codes = bytes_of(words)
  codes = double(unicode2native(words, 'UTF-8'));
end

function words = text_of(codes)
  words = '';
  if ~isempty(codes)
    words = native2unicode(uint8(codes(:)'), 'UTF-8');
  end
end

function found = place(frames, folder, shown, found)
% The first of those files and lines that is the user's own. The last argument serves if none is.
  for frame = flipud(frames(:))'
    if strncmp(frame.file, [folder, filesep], numel(folder) + 1)
      found = sprintf('%s%s:%d', fileparts(shown), frame.file(numel(folder) + 1:end), frame.line);
    end
  end
end

function report(fault, folder, shown)
  refuses = strcmp(fault.identifier, 'splitbench:refuse');
  send(8 + refuses, {bytes_of([place(fault.stack, folder, shown, shown), ': ', strrep(fault.message, folder, fileparts(shown))])});
  exit(1);
end
