#include "vector.hpp"

#include "errors.hpp"
#include "views.hpp"

namespace irg {

Vector::Vector(std::vector<double> components, Access access)
    : Vector(std::make_shared<std::vector<double>>(std::move(components)), access) {
    if (components_->empty()) {
        throw IncompatibleOperandException("a vector needs at least one component");
    }
}

Vector& Vector::operator=(Vector other) noexcept {
    components_ = std::move(other.components_);
    access_ = other.access_;
    return *this;
}

double& Vector::at(int index) const {
    if (index < 0 || index >= getDimension()) {
        throw std::out_of_range("a vector of " + std::to_string(getDimension()) +
                                " components has no index " + std::to_string(index));
    }
    return (*components_)[index];
}

double Vector::get(int index) const {
    return at(index);
}

Vector& Vector::set(int index, double value) {
    if (access_ == Access::ReadOnly) {
        throw ReadOnlyException();
    }
    at(index) = value;
    return *this;
}

int Vector::getDimension() const {
    return components_ ? static_cast<int>(components_->size()) : 0;  // none after a move
}

SharedVector Vector::share() const {
    return SharedVector(std::make_shared<Vector>(Vector(components_, access_)));
}

}  // namespace irg
