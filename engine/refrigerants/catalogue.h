#pragma once

#include "engine/refrigerants/refrigerant.h"

#include <map>

namespace dewline {

struct SpelledBlend;

/// The refrigerants that can be asked for by name: those built in, and any that the user has added to a copy.
class Catalogue {
public:
    /// An empty one.
    Catalogue();
    /// It reads a refrigerant's constants only when that is asked for.
    static const Catalogue& builtIn();

    /// Lists the refrigerant under its name, and a pure one under its other names too. Throws if the name is taken.
    void add(const Refrigerant& refrigerant);

    /// The built-in ones by number, then the added ones. Valid until the next add().
    [[nodiscard]] const std::vector<Refrigerant>& all() const;
    /// Those that have a reference equation for every component.
    [[nodiscard]] std::vector<Refrigerant> withReferenceModel() const;

    /// The refrigerant of this number, name, CAS number or InChI, in any case and with or without hyphens. Null if
    /// there is none.
    [[nodiscard]] const Refrigerant* lookUp(std::string_view name) const;
    /// As lookUp, and also a composition such as "R32:50,R125:50", "R32/R125 (50/50)" or the molar
    /// "R32[0.7]&R125[0.3]". An unknown name is an Error with suggestions.
    [[nodiscard]] Refrigerant find(std::string_view text, Basis basis = Basis::Mass) const;
    /// As find, and also components without shares, such as "R32,R1234yf", for work that sets the shares itself.
    [[nodiscard]] Refrigerant findOrEqualShares(std::string_view text, Basis basis = Basis::Mass) const;
    /// The listed blend of its title if that has these shares, and else an unnamed one.
    [[nodiscard]] Refrigerant blendOf(const SpelledBlend& blend, Basis basis = Basis::Mass) const;
    /// The pure fluid of this name. A blend or an unknown name is an Error.
    [[nodiscard]] SubstancePointer substance(std::string_view name) const;

private:
    struct Listing;

    [[nodiscard]] const Refrigerant* byKey(const std::string& key) const;
    /// Only these names are taken; a user may give a fluid of their own one of the other spellings.
    [[nodiscard]] const Refrigerant* listedAs(std::string_view name) const;
    [[nodiscard]] const Refrigerant& named(std::string_view name) const;
    [[nodiscard]] Refrigerant composed(std::string_view text, Basis basis) const;

    bool _holdsBuiltIn = false;
    std::vector<Refrigerant> _added;
    std::map<std::string, std::size_t> _byName; ///< Of the added ones.
    std::shared_ptr<Listing> _listing;
};

/// The form in which names are compared: "HFC-134a" and "r 134A" both give "r134a".
std::string comparableName(std::string_view name);

} // namespace dewline
