// The options and keys that labs 6, 7 and 9 share.
#pragma once

#include <functional>
#include <vector>

#include "cli/option.hpp"
#include "events/binding.hpp"
#include "image/color.hpp"
#include "orbit/camera.hpp"
#include "orbit/pipeline.hpp"

namespace irg {

Option backgroundOption(Color& background);

/// --variant own|gl
Option pipelineOption(Pipeline& pipeline);

/// r, l and ESC, followed by the lab's own keys.
std::vector<Binding> withOrbitKeys(const std::function<void(Turn)>& turn, std::vector<Binding> own);

}  // namespace irg
