// Helps source from Windows through our compilers. It changes only the private copy, and keeps the
// numbers of its lines.
#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <string_view>

#include "sources.hpp"

namespace check {

/// Mends what the log of a failed build complains of, in `sources` and in the files in `folder`.
/// Returns a sentence for each kind of help; none if there is nothing to do.
std::set<std::string> mend(Sources& sources, const std::filesystem::path& folder,
                           std::string_view log);

}  // namespace check
