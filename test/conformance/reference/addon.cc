// Node-API bindings to the ICU4C inside the running Node.js. index.js is the interface.
#include <node_api.h>

#include <climits>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "icu.h"
using namespace ICU(icu);

namespace {
napi_env env;

// Passes as a UErrorCode and throws at the end of the statement if ICU set a failure.
struct Checked {
  UErrorCode code{};
  operator UErrorCode&() { return code; }
  operator UErrorCode*() { return &code; }
  ~Checked() noexcept(false) {
    if (code > 0 && !std::uncaught_exceptions()) throw std::runtime_error(ICU(u_errorName)(code));
  }
};

struct Value {
  napi_value raw;
  double number() const { double n = 0; napi_get_value_double(env, raw, &n); return n; }
  template <class Enum> Enum as() const { return Enum(int(number())); }
  std::u16string utf16() const {
    size_t length = 0;
    napi_get_value_string_utf16(env, raw, nullptr, 0, &length);
    std::u16string text(length, 0);
    napi_get_value_string_utf16(env, raw, text.data(), length + 1, &length);
    return text;
  }
  std::string ascii() const { auto text = utf16(); return {text.begin(), text.end()}; }
  UnicodeString text() const { auto text = utf16(); return {text.data(), int(text.size())}; }
  std::string localeId() const {
    char id[256];
    ICU(uloc_forLanguageTag)(ascii().c_str(), id, sizeof id, nullptr, Checked());
    return id;
  }
  Locale locale() const { return Locale(localeId().c_str()); }
};
using Args = std::vector<Value>;

napi_value js(double number) { napi_value v; napi_create_double(env, number, &v); return v; }
napi_value js(const std::string& text) { napi_value v; napi_create_string_utf8(env, text.data(), text.size(), &v); return v; }
napi_value js(const UnicodeString& text) {
  std::string utf8(text.toUTF8(0, INT_MAX, nullptr, 0), 0);
  text.toUTF8(0, INT_MAX, utf8.data(), utf8.size() + 1);
  return js(utf8);
}
napi_value js(const std::vector<napi_value>& items) {
  napi_value array;
  napi_create_array(env, &array);
  for (size_t i = 0; i < items.size(); i++) napi_set_element(env, array, i, items[i]);
  return array;
}

void destroy(void* object) { delete static_cast<UObject*>(object); }

// The open formatter. index.js calls an `open…` function, then the calls that fit its type.
std::unique_ptr<void, void (*)(void*)> current(nullptr, destroy);
template <class T> T& open() { return *static_cast<T*>(current.get()); }
napi_value adopt(void* formatter) {
  if (!formatter) throw std::runtime_error("ICU made no formatter");
  current.reset(formatter);
  return nullptr;
}

napi_value resourceTree(void* resource) {
  std::unique_ptr<void, void (*)(void*)> owner(resource, ICU(ures_close));
  enum { STRING = 0, TABLE = 2, INT = 7, INT_VECTOR = 14 };
  int type = ICU(ures_getType)(resource), length = 0;
  std::vector<napi_value> items;
  if (type == STRING) {
    auto text = ICU(ures_getString)(resource, &length, Checked());
    return js(UnicodeString(text, length));
  }
  if (type == INT) return js(ICU(ures_getInt)(resource, Checked()));
  if (type == INT_VECTOR) {
    auto numbers = ICU(ures_getIntVector)(resource, &length, Checked());
    for (int i = 0; i < length; i++) items.push_back(js(numbers[i]));
    return js(items);
  }
  napi_value table;
  napi_create_object(env, &table);
  for (int i = 0; i < ICU(ures_getSize)(resource); i++) {
    UErrorCode status{};
    void* child = ICU(ures_getByIndex)(resource, i, nullptr, &status);
    if (status > 0) continue;
    if (type != TABLE) { items.push_back(resourceTree(child)); continue; }
    std::string key = ICU(ures_getKey)(child);
    napi_set_named_property(env, table, key.c_str(), resourceTree(child));
  }
  return type == TABLE ? table : js(items);
}

const std::pair<const char*, napi_value (*)(const Args&)> FUNCTIONS[] = {
    {"locales", [](const Args&) {
       std::vector<napi_value> ids;
       for (int i = 0; i < ICU(uloc_countAvailable)(); i++) ids.push_back(js(std::string(ICU(uloc_getAvailable)(i))));
       return js(ids);
     }},
    {"openPattern", [](const Args& a) { return adopt(new SimpleDateFormat(a[1].text(), a[0].locale(), Checked())); }},
    {"openSkeleton", [](const Args& a) { return adopt(DateFormat::createInstanceForSkeleton(a[1].text(), a[0].locale(), Checked())); }},
    {"openStyles", [](const Args& a) {
       return adopt(DateFormat::createDateTimeInstance(a[1].as<DateFormat::EStyle>(), a[2].as<DateFormat::EStyle>(), a[0].locale()));
     }},
    {"configureDate", [](const Args& a) -> napi_value {
       open<DateFormat>().adoptTimeZone(TimeZone::createTimeZone(a[0].text()));
       open<DateFormat>().setLenient(a[1].number());
       if (a[3].number()) open<RelativeDateFormat>().setContext(a[2].as<UDisplayContext>(), Checked());
       else open<SimpleDateFormat>().setContext(a[2].as<UDisplayContext>(), Checked());
       return nullptr;
     }},
    {"datePattern", [](const Args&) { UnicodeString out; return js(open<SimpleDateFormat>().toPattern(out)); }},
    {"formatDate", [](const Args& a) { UnicodeString out; return js(open<DateFormat>().format(a[0].number(), out)); }},
    {"parseDate", [](const Args& a) {
       ParsePosition position;
       double time = open<DateFormat>().parse(a[0].text(), position);
       return js(std::vector{js(time), js(position.index)});
     }},
    {"openZoneFormat", [](const Args& a) { return adopt(TimeZoneFormat::createInstance(a[0].locale(), Checked())); }},
    // A setting is the type of an offset pattern (0 to 5), or 6 for the GMT pattern, 7 for the digits and 8 for zero.
    {"setZoneSetting", [](const Args& a) -> napi_value {
       auto& format = open<TimeZoneFormat>();
       switch (a[0].as<int>()) {
         case 6: format.setGMTPattern(a[1].text(), Checked()); break;
         case 7: format.setGMTOffsetDigits(a[1].text(), Checked()); break;
         case 8: format.setGMTZeroFormat(a[1].text(), Checked()); break;
         default: format.setGMTOffsetPattern(a[0].as<UTimeZoneFormatGMTOffsetPatternType>(), a[1].text(), Checked());
       }
       return nullptr;
     }},
    {"zoneSetting", [](const Args& a) {
       auto& format = open<TimeZoneFormat>();
       UnicodeString out;
       switch (a[0].as<int>()) {
         case 6: return js(format.getGMTPattern(out));
         case 7: return js(format.getGMTOffsetDigits(out));
         case 8: return js(format.getGMTZeroFormat(out));
         default: return js(format.getGMTOffsetPattern(a[0].as<UTimeZoneFormatGMTOffsetPatternType>(), out));
       }
     }},
    {"formatZone", [](const Args& a) {
       std::unique_ptr<TimeZone, void (*)(void*)> zone(TimeZone::createTimeZone(a[1].text()), destroy);
       UnicodeString out;
       UTimeZoneFormatTimeType type{};
       open<TimeZoneFormat>().format(a[0].as<UTimeZoneFormatStyle>(), *zone, a[2].number(), out, &type);
       return js(std::vector{js(out), js(type)});
     }},
    {"parseZone", [](const Args& a) -> napi_value {
       ParsePosition position;
       UTimeZoneFormatTimeType type{};
       std::unique_ptr<TimeZone, void (*)(void*)> zone(
           open<TimeZoneFormat>().parse(a[0].as<UTimeZoneFormatStyle>(), a[1].text(), position, a[2].number(), &type), destroy);
       return zone ? js(std::vector{js(zone->id), js(type), js(position.index)}) : nullptr;
     }},
    {"openGenerator", [](const Args& a) { return adopt(DateTimePatternGenerator::createInstance(a[0].locale(), Checked())); }},
    {"bestPattern", [](const Args& a) {
       return js(open<DateTimePatternGenerator>().getBestPattern(a[0].text(), a[1].as<UDateTimePatternMatchOptions>(), Checked()));
     }},
    {"openInterval", [](const Args& a) -> napi_value {
       adopt(DateIntervalFormat::createInstance(a[1].text(), a[0].locale(), Checked()));
       TimeZone* zone = TimeZone::createTimeZone(a[2].text());
       open<DateIntervalFormat>().setTimeZone(*zone);
       destroy(zone);
       return nullptr;
     }},
    {"formatInterval", [](const Args& a) {
       DateInterval interval(a[0].number(), a[1].number());
       UnicodeString out;
       FieldPosition position;
       return js(open<DateIntervalFormat>().format(&interval, out, position, Checked()));
     }},
    {"openRelative", [](const Args& a) {
       return adopt(new RelativeDateTimeFormatter(a[0].locale(), nullptr, a[1].as<UDateRelativeDateTimeFormatterStyle>(), a[2].as<UDisplayContext>(), Checked()));
     }},
    {"relativeAbsolute", [](const Args& a) {
       UnicodeString out;
       return js(open<RelativeDateTimeFormatter>().format(a[0].as<UDateDirection>(), a[1].as<UDateAbsoluteUnit>(), out, Checked()));
     }},
    {"relativeText", [](const Args& a) {
       UnicodeString out;
       return js(open<RelativeDateTimeFormatter>().format(a[0].number(), a[1].as<URelativeDateTimeUnit>(), out, Checked()));
     }},
    {"relativeNumeric", [](const Args& a) {
       UnicodeString out;
       return js(open<RelativeDateTimeFormatter>().formatNumeric(a[0].number(), a[1].as<URelativeDateTimeUnit>(), out, Checked()));
     }},
    {"relativeCombine", [](const Args& a) {
       UnicodeString out;
       return js(open<RelativeDateTimeFormatter>().combineDateAndTime(a[0].text(), a[1].text(), out, Checked()));
     }},
    {"openMessage", [](const Args& a) { return adopt(new MessageFormat(a[1].text(), a[0].locale(), Checked())); }},
    // Arguments come in threes: name, kind (0 string, 1 number, 2 date), value.
    {"formatMessage", [](const Args& a) {
       std::vector<UnicodeString> names;
       std::vector<Formattable> values(a.size() / 3);
       for (size_t i = 0; i < values.size(); i++) {
         names.push_back(a[3 * i].text());
         const Value& value = a[3 * i + 2];
         switch (a[3 * i + 1].as<int>()) {
           case 0: values[i].setString(value.text()); break;
           case 1: values[i].setDouble(value.number()); break;
           default: values[i].setDate(value.number());
         }
       }
       UnicodeString out;
       return js(open<MessageFormat>().format(names.data(), values.data(), values.size(), out, Checked()));
     }},
    {"openNumber", [](const Args& a) { return adopt(NumberFormat::createInstance(a[0].locale(), a[1].as<UNumberFormatStyle>(), Checked())); }},
    {"parseNumber", [](const Args& a) {
       ParsePosition position;
       Formattable result;
       open<DecimalFormat>().parse(a[0].text(), result, position);
       return js(std::vector{js(position.index ? result.getDouble(Checked()) : 0), js(position.index)});
     }},
    // (locale, collapse, identity fallback, two numbers, one skeleton or two) → the text and the identity result.
    {"formatNumberRange", [](const Args& a) {
       auto skeleton = [&](int i) { return number::NumberFormatter::forSkeleton(a[i].text(), Checked()); };
       auto base = number::NumberRangeFormatter::withLocale(a[0].locale())
                       .collapse(a[1].as<UNumberRangeCollapse>()).identityFallback(a[2].as<UNumberRangeIdentityFallback>());
       auto formatter = a.size() > 6 ? base.numberFormatterFirst(skeleton(5)).numberFormatterSecond(skeleton(6))
                                     : base.numberFormatterBoth(skeleton(5));
       Formattable first, second;
       first.setDouble(a[3].number());
       second.setDouble(a[4].number());
       auto range = formatter.formatFormattableRange(first, second, Checked());
       return js(std::vector{js(range.toString(Checked())), js(range.getIdentityResult(Checked()))});
     }},
    // (locale, zone, time, field to add to, amount) → the 23 calendar fields, then the time.
    {"calendar", [](const Args& a) {
       auto zone = a[1].utf16();
       std::unique_ptr<void, void (*)(void*)> calendar(
           ICU(ucal_open)(zone.data(), zone.size(), a[0].localeId().c_str(), 0, Checked()), ICU(ucal_close));
       ICU(ucal_setMillis)(calendar.get(), a[2].number(), Checked());
       ICU(ucal_add)(calendar.get(), a[3].number(), a[4].number(), Checked());
       std::vector<napi_value> fields;
       for (int field = 0; field < 23; field++) fields.push_back(js(ICU(ucal_get)(calendar.get(), field, Checked())));
       fields.push_back(js(ICU(ucal_getMillis)(calendar.get(), Checked())));
       return js(fields);
     }},
    // (tree, bundle, key…) → the bundle's own entries below those keys, without inheritance.
    {"resource", [](const Args& a) -> napi_value {
       UErrorCode status{};
       std::string tree = a[0].ascii();
       void* resource = ICU(ures_openDirect)(tree.empty() ? nullptr : tree.c_str(), a[1].ascii().c_str(), &status);
       for (size_t i = 2; i < a.size() && status <= 0; i++) resource = ICU(ures_getByKey)(resource, a[i].ascii().c_str(), resource, &status);
       if (status <= 0) return resourceTree(resource);
       ICU(ures_close)(resource);
       return nullptr;
     }},
};

napi_value dispatch(napi_env caller, napi_callback_info info) {
  env = caller;
  size_t count = 0;
  void* function;
  napi_get_cb_info(env, info, &count, nullptr, nullptr, &function);
  Args args(count);
  napi_get_cb_info(env, info, &count, reinterpret_cast<napi_value*>(args.data()), nullptr, nullptr);
  try {
    return reinterpret_cast<napi_value (*)(const Args&)>(function)(args);
  } catch (const std::exception& error) {
    napi_throw_error(env, nullptr, error.what());
    return nullptr;
  }
}
}  // namespace

napi_value init(napi_env caller, napi_value exports) {
  for (auto [name, function] : FUNCTIONS) {
    napi_value wrapper;
    napi_create_function(caller, name, NAPI_AUTO_LENGTH, dispatch, reinterpret_cast<void*>(function), &wrapper);
    napi_set_named_property(caller, exports, name, wrapper);
  }
  return exports;
}
NAPI_MODULE(icu_reference, init)
