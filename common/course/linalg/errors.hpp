// What the library throws. A bad index is std::out_of_range, and text that parseSimple cannot read
// is std::invalid_argument.
#pragma once

#include <stdexcept>

namespace irg {

/// The sizes do not fit the operation.
class IncompatibleOperandException : public std::invalid_argument {
public:
    using std::invalid_argument::invalid_argument;
};

class SingularMatrixException : public std::domain_error {
public:
    SingularMatrixException() : std::domain_error("the matrix is singular, so it has no inverse") {}
};

class ReadOnlyException : public std::logic_error {
public:
    ReadOnlyException() : std::logic_error("the vector is read-only") {}
};

}  // namespace irg
