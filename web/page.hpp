// How the program speaks to its page. site/run.js and site/page.js hear it.
#pragma once

#include <nlohmann/json.hpp>

#include "app/program.hpp"

namespace irg::web {

/// The message's "type" says what it is.
void tell(const nlohmann::json& message);

nlohmann::json questionsOf(const std::string& program);

/// From now on the page hears the events in the program's window, and what that shows as text.
Program followedByPage(const Program& program);

}  // namespace irg::web
