// A vector that holds its own components. It is a value: a copy is independent.
#pragma once

#include <memory>
#include <string_view>
#include <type_traits>
#include <vector>

#include "abstract_vector.hpp"

namespace irg {

enum class Access { Writable, ReadOnly };

class Vector final : public AbstractVector {
public:
    /// Vector(-2, 4, 1)
    template <class... Numbers>
    requires(sizeof...(Numbers) > 0 &&
             (std::is_arithmetic_v<Numbers> && ...)) explicit(sizeof...(Numbers) == 1)
        Vector(Numbers... components)
        : Vector(std::vector<double>{static_cast<double>(components)...}) {}

    /// Copies the array, or adopts it if given std::move(array).
    explicit Vector(std::vector<double> components, Access access = Access::Writable);

    Vector(const Vector& other) : Vector(other.toArray(), other.access_) {}
    Vector(Vector&&) noexcept = default;
    /// As assigning to a Java variable does, this leaves live views with the old components.
    Vector& operator=(Vector other) noexcept;
    ~Vector() override = default;

    /// Reads "3 1 3".
    static Vector parseSimple(std::string_view text);

    [[nodiscard]] double get(int index) const override;
    Vector& set(int index, double value) override;
    [[nodiscard]] int getDimension() const override;
    [[nodiscard]] SharedVector share() const override;

private:
    using Storage = std::shared_ptr<std::vector<double>>;  ///< shared with live views only

    Vector(Storage components, Access access)
        : components_(std::move(components)), access_(access) {}
    [[nodiscard]] double& at(int index) const;

    Storage components_;
    Access access_;
};

}  // namespace irg
