-- Sends the requests of a file in turn. Each line is a token, which may be empty, a tab and a body.
local requests, position = {}, 0

function init(args)
  for line in io.lines(args[1]) do
    local token, body = line:match("([^\t]*)\t(.*)")
    local headers = { ["Content-Type"] = "application/json", Authorization = token ~= "" and "Bearer " .. token or nil }
    requests[#requests + 1] = wrk.format("POST", nil, headers, body)
  end
end

function request()
  position = position % #requests + 1
  return requests[position]
end

function done(summary, latency)
  local errors = summary.errors
  print(string.format('{"Rate": %f, "P99": %f, "Failures": %d}', summary.requests / summary.duration * 1e6,
    latency:percentile(99) / 1000, errors.connect + errors.read + errors.write + errors.status + errors.timeout))
end
