// The keys that show the answers to lab 6's questions.
#pragma once

#include "../model.hpp"
#include "app/program.hpp"

namespace lab06 {

irg::Program withDemos(irg::Program program, Model& model);

}  // namespace lab06
