// A text as different editors, systems and locales would save it.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace irg::test {

struct Resaved {
    std::string how;
    std::string bytes;
};

/// `clean` is ASCII with LF line ends, and has full stops only in its numbers and comments.
std::vector<Resaved> resavedForms(const std::string& clean);

/// The message of the InputError that `read` throws, or "no error".
std::string errorOf(const std::function<void()>& read);

}  // namespace irg::test
