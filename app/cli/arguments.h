#pragma once

#include "app/session/session.h"

namespace dewline {

/// One command's arguments, as typed. A value that cannot be read is an Error of cause BadInput that names its option.
class Arguments {
public:
    std::vector<std::string> words;
    std::map<std::string, std::vector<std::string>> options;

    [[nodiscard]] bool has(const std::string& option) const { return options.contains(option); }
    [[nodiscard]] std::string text(const std::string& option, const std::string& otherwise = {}) const;
    /// Split at commas.
    [[nodiscard]] std::vector<std::string> list(const std::string& option) const;
    [[nodiscard]] double quantity(const std::string& option, Dimension dimension) const;
    [[nodiscard]] std::vector<double> quantities(const std::string& option, Dimension dimension) const;
    [[nodiscard]] std::size_t count(const std::string& option, std::size_t otherwise) const;
    /// From --from and --to, which come together or not at all.
    [[nodiscard]] std::optional<Interval> range(Dimension dimension, const std::string& from = "from",
                                                const std::string& to = "to") const;
    /// Throws unless there are from `least` to `most` words.
    void requireWords(std::size_t least, std::size_t most, const Message& usage) const;
    void require(const std::string& option) const;
    /// Throws if the option was given, since it would be ignored in silence.
    void forbid(const std::string& option) const;
    /// Only says so, for options that scripts of release 1.0 may pass idly.
    void passOver(const std::vector<std::string>& idle) const;

    /// By name, by composition, or from a fluid file. A list of names without shares gets equal ones. A session file
    /// gives its fluid, and the first one also its model, reference state and units, unless options name others.
    Refrigerant fluid(const std::string& text, bool sharesMayBeMissing = false);
    /// That first session. Null if none was named.
    [[nodiscard]] const Session* session() const { return _session.get(); }
    /// Reads a value of a word or an option, and points out a pressure that may have been meant as a gauge's.
    [[nodiscard]] double readValue(const std::string& text, Dimension dimension) const;
    /// On standard error, unless it has been said.
    void tellOnce(const Message& message) const;
    [[nodiscard]] const Catalogue& catalogue() const { return _workspace.catalogue(); }
    /// By key, from a model file, or one of the session's own.
    [[nodiscard]] ModelChoice modelNamed(const std::string& text) const;
    [[nodiscard]] ModelChoice model() const;
    [[nodiscard]] std::vector<ModelChoice> models(const std::string& option) const;
    /// Throws for an interaction parameter that is not of this fluid.
    [[nodiscard]] SourcePointer source(const Refrigerant& refrigerant) const;
    /// Throws for an interaction parameter that is of none of these.
    void requirePairsIn(const std::vector<Refrigerant>& refrigerants) const;
    [[nodiscard]] std::optional<ReferenceState> reference() const;
    [[nodiscard]] Basis basis() const { return has("mole") ? Basis::Mole : Basis::Mass; }
    [[nodiscard]] GwpScale gwpScale() const;
    /// For the molar mass of the first fluid that was named.
    [[nodiscard]] Units units() const;

private:
    [[nodiscard]] double read(const std::string& option, const std::string& text, Dimension dimension) const;
    Refrigerant openSession(const std::string& path);

    std::shared_ptr<const Session> _session;
    std::shared_ptr<Messages> _told = std::make_shared<Messages>(); ///< Shared with copies.
    Workspace _workspace;
    double _molarMass = 0;
};

bool isSessionFile(const std::string& word);

} // namespace dewline
