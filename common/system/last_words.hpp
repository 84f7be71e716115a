// Where a program was when it crashed, or when it would not end.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace irg {

/// From now on, a crash, SIGTERM or the use of more than so much processor time ends this program
/// through sayLastWords(). On Windows the time is the clock's, and its end has no calls to show.
void armLastWords(int seconds);

/// From now on, a crash starts this command in place of this program, with the last words as one
/// more argument. The command starts with a full path.
void leaveLastWordsTo(std::vector<std::string> heir);

/// Ends the program. Its last words are the cause and the address of each call on the stack, the
/// innermost first, and then a line with the detail. With no heir, they are printed on the error
/// stream after the mark.
[[noreturn]] void sayLastWords(const char* cause, const char* detail = "");
inline constexpr std::string_view lastWordsMark = "\nlast words: ";

}  // namespace irg
