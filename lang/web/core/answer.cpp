#include "lang/web/core/answer.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/report/archive/zip.hpp"
#include "lang/report/writers/html_writer.hpp"
#include "lang/web/core/given_files.hpp"
#include "lang/web/core/notes.hpp"
#include "lang/web/core/teaching.hpp"
#include "lang/web/core/touching.hpp"
#include "lang/web/core/tutoring.hpp"
#include "lang/web/core/writing.hpp"

#include <map>

namespace intrados::web {
namespace {

Message styleSheet(const Request& /*request*/) { return {{{"css", report::htmlStyleSheet()}}}; }

template <Message (*handler)(const Request&)> Message plainly(const Request& request) {
  return refusingPlainly(handler, request);
}

Message dispatch(const Request& request) {
  static const std::map<std::string, Message (*)(const Request&)> handlers{
      {"solve", solve},
      {"otherNumbers", otherNumbers},
      {"drag", drag},
      {"slide", slide},
      {"glossary", glossary},
      {"colour", colour},
      {"complete", complete},
      {"hover", hover},
      {"download", download},
      {"open", open},
      {"gather", gather},
      {"save", save},
      {"tutor", tutor},
      {"tutorWords", tutorWords},
      {"makePackage", plainly<makePackage>},
      {"recognise", plainly<recognise>},
      {"problemsOfSet", plainly<problemsOfSet>},
      {"readColumns", plainly<readColumns>},
      {"readHead", readHead},
      {"writeHead", writeHead},
      {"makeSet", plainly<makeSet>},
      {"markSet", plainly<markSet>},
      {"styleSheet", styleSheet}};
  return handlers.at(request.text("ask"))(request);
}

std::string refusal(const std::string& text) { return packed({{{"error", text}}}); }

} // namespace

std::string answer(std::string_view request, const homework::Progress& progress) {
  try {
    return packed(dispatch({unpacked(request), progress}));
  } catch (const homework::BadInput& failure) {
    return refusal(syntax::renderAll(failure.diagnostics()));
  } catch (const report::DamagedZip& damage) {
    return refusal(std::string("error: the zip cannot be read: ") + damage.what());
  } catch (const report::OversizedZip& excess) {
    return refusal(std::string("error: the zip cannot be read: ") + excess.what());
  } catch (const std::bad_alloc&) {
    return refusal("error: out of memory\n  split the class or the file, or use the command line");
  } catch (const std::exception& error) {
    return refusal(std::string("internal error: ") + error.what() +
                   "\n  this is a fault of the program, not of your file");
  }
}

} // namespace intrados::web
