// What every vector can do (section 1.1.1 of the manual). An operation changes the vector and
// returns it, for chaining; its twin with an n in front returns a new vector instead.
#pragma once

#include <ostream>
#include <string>
#include <vector>

namespace irg {

class Vector;
class SharedMatrix;
class SharedVector;

class IVector {
public:
    virtual ~IVector() = default;

    [[nodiscard]] virtual double get(int index) const = 0;
    virtual IVector& set(int index, double value) = 0;
    [[nodiscard]] virtual int getDimension() const = 0;

    /// A writable copy.
    [[nodiscard]] virtual Vector copy() const = 0;
    /// The first components, padded with zeros if there are too few.
    [[nodiscard]] virtual Vector copyPart(int dimension) const = 0;
    /// A vector of zeros.
    [[nodiscard]] virtual Vector newInstance(int dimension) const = 0;
    /// A second name for the same components, which keeps them alive. Live views are built on it.
    [[nodiscard]] virtual SharedVector share() const = 0;

    virtual IVector& add(const IVector& other) = 0;
    virtual IVector& sub(const IVector& other) = 0;
    virtual IVector& scalarMultiply(double factor) = 0;
    /// Throws std::domain_error for the zero vector, which has no direction.
    virtual IVector& normalize() = 0;

    [[nodiscard]] virtual Vector nAdd(const IVector& other) const = 0;
    [[nodiscard]] virtual Vector nSub(const IVector& other) const = 0;
    [[nodiscard]] virtual Vector nScalarMultiply(double factor) const = 0;
    [[nodiscard]] virtual Vector nNormalize() const = 0;

    [[nodiscard]] virtual double norm() const = 0;
    [[nodiscard]] virtual double cosine(const IVector& other) const = 0;
    [[nodiscard]] virtual double scalarProduct(const IVector& other) const = 0;
    /// For 3D vectors only.
    [[nodiscard]] virtual Vector nVectorProduct(const IVector& other) const = 0;
    /// Divides by the last component and drops it. Throws std::domain_error if that is 0.
    [[nodiscard]] virtual Vector nFromHomogeneous() const = 0;

    [[nodiscard]] virtual SharedMatrix toRowMatrix(bool liveView) const = 0;
    [[nodiscard]] virtual SharedMatrix toColumnMatrix(bool liveView) const = 0;
    [[nodiscard]] virtual std::vector<double> toArray() const = 0;

    /// "(1.000, 7.000, -7.000)"
    [[nodiscard]] virtual std::string toString(int precision) const = 0;
    [[nodiscard]] std::string toString() const { return toString(3); }

protected:
    // Assigning through the interface would silently copy nothing.
    IVector() = default;
    IVector(const IVector&) = default;
    IVector& operator=(const IVector&) = default;
};

inline std::ostream& operator<<(std::ostream& out, const IVector& vector) {
    return out << vector.toString();
}

}  // namespace irg
