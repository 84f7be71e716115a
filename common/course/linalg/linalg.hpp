// The whole vector and matrix library of the manual's chapter 1, and the builders of chapter 6.
#pragma once

#include "errors.hpp"
#include "irg.hpp"
#include "matrix.hpp"
#include "vector.hpp"
#include "views.hpp"
