// Lab 5's state (section 5.2 of the manual): a body, and what each line of input does.
#pragma once

#include <ostream>

#include "mesh/object_model.hpp"
#include "text/lines.hpp"

namespace lab05 {

enum class Next { Continue, Quit };

class Model {
public:
    explicit Model(irg::ObjectModel body);

    /// Carries out a point, `normiraj` or `quit`. Throws irg::InputError for anything else.
    Next obey(const irg::Line& line, std::ostream& console) const;

    [[nodiscard]] bool isConvex() const;

private:
    irg::ObjectModel body_;
    double size_;
};

}  // namespace lab05
