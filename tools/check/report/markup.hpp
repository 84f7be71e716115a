// The pieces of HTML that know nothing of checks.
#pragma once

#include <string>
#include <string_view>

namespace check {

/// Every text that is not ours goes through here.
std::string escaped(std::string_view text);

/// A relative path, as the value of an href.
std::string linkTo(std::string_view path);

/// Empty if `png` is.
std::string figure(std::string_view png, std::string_view name, std::string_view legend = "");

/// Empty if `text` is.
std::string listing(std::string_view title, std::string_view text);

/// A file with numbered lines, which opens at a click.
std::string sourceListing(std::string_view name, std::string_view text);

/// A page that needs no other file and runs no script.
std::string page(std::string_view title, std::string_view body);

}  // namespace check
