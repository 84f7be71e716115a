// The outermost layer of every program: it turns exceptions into messages and exit statuses.
#pragma once

#include <functional>
#include <string_view>

namespace irg {

inline constexpr int exitDone = 0;
inline constexpr int exitBadInput = 1;
inline constexpr int exitBadUsage = 2;

/// Returns what `body` returns, unless it throws or its output could not be written.
int guardedMain(std::string_view program, const std::function<int()>& body);

}  // namespace irg
