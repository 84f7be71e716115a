// Several numbers on a line, as they are typed at a prompt.
#pragma once

#include <vector>

#include "text/lines.hpp"

namespace irg {

/// Reads `1 2 3`, `1, 2, 3`, `1,2,3`, `(1, 2, 3)`, `1,5 2 3` and `1,5; 2; 3`. A comma between two
/// digits is a decimal comma unless it cannot be one. Throws InputError.
std::vector<double> readTypedNumbers(const Line& line);

}  // namespace irg
