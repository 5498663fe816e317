function stops = lastbit_signature()
%LASTBIT_SIGNATURE Report the parameters of the function that standard input names, and exit.
%   Octave has no call that lists them, but its debugger can see them. This function is also the condition of a
%   breakpoint at the first statement. There it finds which variable holds each argument, and calls again with one
%   argument fewer for as long as a default stands in. It never returns, so none of the function's statements runs.
%   A name is looked up among this file's subfunctions first, so theirs start with lastbit_.

  persistent name parameters count passed
  stops = false;
  if isempty(name)
    disp('{"ready":true}');
    fflush(stdout);
    name = jsondecode(input('', 's'));
    dbstop('in', name, 'if', 'lastbit_signature()');
    try
      count = nargin(name);
    catch
      % The file has been parsed, so it is a script.
      lastbit_reply('[]');
    end
    % With varargin, nargin is -1 less the number of named parameters.
    count = max(count, -1 - count);
    parameters = repmat({struct('name', '~', 'isOptional', false)}, 1, count);
    passed = count;
    feval(name, lastbit_markers(count){:});
    error('lastbit:signature', 'the debugger did not stop in %s', name);
  end

  variables = evalin('caller', 'who');
  if passed == count
    for k = 1:numel(variables)
      value = evalin('caller', variables{k});
      if isfield(value, 'lastbit_place')
        parameters{value.lastbit_place}.name = variables{k};
      end
    end
  elseif any(strcmp(variables, parameters{passed + 1}.name))
    parameters{passed + 1}.isOptional = true;
  else
    passed = 0;
  end
  while passed > 0
    passed = passed - 1;
    try
      feval(name, lastbit_markers(passed){:});
    catch
      % Only a default runs before the first statement, and this one cannot be computed from a marker.
      parameters{passed + 1}.isOptional = true;
    end
  end
  lastbit_reply(jsonencode({struct('name', name, 'parameters', {parameters})}));
end

function list = lastbit_markers(count)
  list = num2cell(struct('lastbit_place', num2cell(1:count)));
end

function lastbit_reply(result)
  fprintf('{"result":%s}\n', result);
  fflush(stdout);
  exit(0);
end
