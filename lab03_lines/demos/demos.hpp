// The keys that show the answers to lab 3's questions.
#pragma once

#include "../model.hpp"
#include "app/program.hpp"

namespace lab03 {

irg::Program withDemos(irg::Program program, Model& model);

}  // namespace lab03
