// Lab 5's state (section 5.2 of the manual): a body, and what the console may ask about it.
#pragma once

#include <string>

#include "mesh/object_model.hpp"

namespace lab05 {

struct Model {
    irg::ObjectModel body;

    /// A point this near to a face lies on it. It is a millionth of the body's size, since files
    /// hold about six digits.
    [[nodiscard]] double tolerance() const;

    /// What `normiraj` prints. The body itself stays as it is.
    [[nodiscard]] std::string normalizedObj() const;
};

}  // namespace lab05
