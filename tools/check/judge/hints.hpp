// Causes that can make any comparison of pictures fail, and that are simple to name.
#pragma once

#include "comparisons.hpp"

namespace check {

/// With a better hint, if the picture is empty, unchanged, flipped or only striped.
Finding explained(Finding found, const Comparison& comparison, const Evidence& evidence,
                  Detail detail);

/// The picture must differ from the one before the latest events.
Finding requireChange(const Evidence& evidence);

}  // namespace check
