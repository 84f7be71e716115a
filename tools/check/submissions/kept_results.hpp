// A student's results between two runs, so that only what has changed is checked again. A file
// that cannot be read costs only that time.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "../report/results.hpp"

namespace check {

struct Kept {
    std::string stamp;  ///< stands for all that the results depend on
    Sheet sheet;
};

std::string bytesOf(Kept kept);

/// With a result for each check of `lab`. One that the file lacks is "not checked", and the stamp
/// is then empty. Nothing if the bytes are damaged, or of another version.
std::optional<Kept> keptIn(std::string_view bytes, const Lab& lab);

}  // namespace check
