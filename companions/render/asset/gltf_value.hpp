// A place in a glTF file's JSON text, which may be empty. Its getters throw InputError for a value
// of the wrong kind.
#pragma once

#include <glm/gtc/type_ptr.hpp>

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "render/scene/json.hpp"

namespace irg::render {

class GltfValue {
public:
    /// With line 0, as in a binary file, messages name no lines.
    GltfValue(const Json& root, Location where) : GltfValue(&root, where, "") {}

    explicit operator bool() const { return json_ != nullptr; }

    /// `key` must outlive the result.
    GltfValue operator[](std::string_view key) const;
    /// The item of this list that `index` names.
    [[nodiscard]] GltfValue at(const GltfValue& index) const;
    [[nodiscard]] std::vector<GltfValue> items() const;
    [[nodiscard]] std::size_t size() const { return json_ != nullptr ? json_->items.size() : 0; }

    [[nodiscard]] std::string_view text() const;
    [[nodiscard]] bool isTrue() const { return text() == "true"; }
    [[nodiscard]] double number(double fallback) const;
    /// From 0 to `most`. With no fallback it must be there.
    [[nodiscard]] std::size_t whole(std::size_t most,
                                    std::optional<std::size_t> fallback = {}) const;
    /// As an index into the list.
    [[nodiscard]] std::size_t placeIn(const GltfValue& list) const;

    /// A vector or a matrix of doubles.
    template <class Numbers>
    [[nodiscard]] Numbers numbers(Numbers fallback) const {
        fill({glm::value_ptr(fallback), sizeof(Numbers) / sizeof(double)});
        return fallback;
    }

    [[noreturn]] void fail(std::string_view cause) const { throw InputError(where_, cause); }
    /// "'KEY' is 'VALUE'; expected ..."
    [[noreturn]] void expect(std::string_view expected) const;

private:
    GltfValue(const Json* json, Location outer, std::string_view key);
    void fill(std::span<double> numbers) const;

    const Json* json_;
    Location where_;
    std::string_view key_;  ///< an item has that of its list
};

}  // namespace irg::render
