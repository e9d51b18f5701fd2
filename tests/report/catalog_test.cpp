#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/wording/catalog.hpp"
#include "lang/report/wording/wording.hpp"
#include "tests/support/catch.hpp"

namespace intrados::test {
namespace {

TEST_CASE("a catalog gives the form for a count, and nothing for an empty translation") {
  // The three forms of Czech: for one, for two to four, and for more.
  const report::Catalog czech("\001bars\002prut\002pruty\002prutů\001blank\002\001a/b\002c",
                              [](std::int64_t count) {
                                return count == 1 ? 0 : count < 5 ? 1 : 2;
                              });
  CHECK(czech.find("bars", 1) == "prut");
  CHECK(czech.find("bars", 3) == "pruty");
  CHECK(czech.find("bars", 7) == "prutů");
  CHECK(czech.find("a/b", 7) == "c");
  CHECK(czech.hasVariants("a"));
  CHECK_FALSE(czech.find("a"));
  CHECK_FALSE(czech.find("blank"));
  CHECK_FALSE(czech.find("absent"));
}

TEST_CASE("a phrase that a language lacks is given in English") {
  const report::InLocale german({check::languageCalled("german")});
  REQUIRE_FALSE(report::catalogOf(*report::localeInForce().language).find("what.span"));
  CHECK(report::wordingOf("what.span"_phrase) == "the span");
  CHECK(report::wordingOf("title.problem"_phrase) == "Aufgabe");
}

} // namespace
} // namespace intrados::test
