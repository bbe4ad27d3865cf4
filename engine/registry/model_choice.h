#pragma once

#include "engine/refrigerants/refrigerant.h"

#include <map>

namespace dewline {

/// The k_ij and l_ij of one pair of components in a cubic equation.
struct Interaction {
    std::string first, second;
    double k = 0, l = 0;

    bool operator==(const Interaction&) const = default;
};

/// A model with its options, or with the constants that a user has fitted or defined. It is a plain value.
struct ModelChoice {
    std::string family = "reference"; ///< A key of allModels().
    bool threeParameterAlpha = false;
    bool translatesVolume = false;
    bool usesTableOne = false; ///< The GEOS3C paper's critical constants, for the three fluids that it has.
    std::vector<Interaction> interactions = {};

    std::string name = {};  ///< Of a saved model.
    std::string fluid = {}; ///< The pure fluid that the constants are for, if they are for one.
    std::map<std::string, std::vector<double>> constants = {};
    std::optional<Limits> range = {}; ///< Of the data that it was fitted to.

    /// Reads "pr", "pr+alpha3+translated" or "pr+k:R32/R125=0.01". An unknown model or option is an Error.
    static ModelChoice fromKey(std::string_view key);
    /// The form that fromKey reads.
    [[nodiscard]] std::string familyKey() const;
    /// How results name it: a saved model's name, or else familyKey().
    [[nodiscard]] std::string key() const { return name.empty() ? familyKey() : name; }
    [[nodiscard]] Message title() const;
    /// For a complete model that has a `range`, and answers beyond it too.
    [[nodiscard]] Message rangeWarning() const;
    /// The numbers of one of `constants`. Throws unless the model has from `least` to `most` numbers under that name.
    [[nodiscard]] const std::vector<double>& constant(const std::string& key, std::size_t least,
                                                      std::size_t most) const;
    /// The k and l of two components, in either order; zero where none were set.
    [[nodiscard]] Interaction interaction(const std::string& first, const std::string& second) const;
    /// Replaces the pair's k and l. Throws unless both are from −0.5 to 0.5.
    void setInteraction(const Interaction& interaction);
    /// The same choice without the pairs that the refrigerant does not hold.
    [[nodiscard]] ModelChoice forRefrigerant(const Refrigerant& refrigerant) const;
    /// Says so if one of its pairs is in none of the refrigerants. A saved model may hold pairs for many blends.
    [[nodiscard]] std::optional<Message> foreignPair(const std::vector<Refrigerant>& refrigerants) const;

    bool operator==(const ModelChoice&) const = default;
};

} // namespace dewline
