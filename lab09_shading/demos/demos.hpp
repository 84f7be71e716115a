// The keys that show the answers to lab 9's questions.
#pragma once

#include "../model.hpp"
#include "app/program.hpp"

namespace lab09 {

irg::Program withDemos(irg::Program program, Model& model);

}  // namespace lab09
