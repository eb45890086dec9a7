package dev.assay.benchmarks.jackson;

import am.ik.yavi.builder.ValidatorBuilder;
import am.ik.yavi.core.Validator;
import dev.assay.benchmarks.jackson.Events.Click;
import dev.assay.benchmarks.jackson.Events.Event;
import dev.assay.benchmarks.jackson.Events.Purchase;
import dev.assay.benchmarks.jackson.Events.View;
import dev.assay.benchmarks.jackson.Order.Address;
import dev.assay.benchmarks.jackson.Order.Customer;
import dev.assay.benchmarks.jackson.Order.Item;
import dev.assay.benchmarks.jackson.Readings.Reading;
import java.util.regex.Pattern;

/** The records' constraints, repeated for YAVI, which reads no annotations. */
final class YaviRules {
  private static final Pattern SKU = Pattern.compile("[A-Z]{3}-[0-9]{4,6}");

  private YaviRules() {}

  static Validator<Signup> signup() {
    Pattern username = Pattern.compile("[a-z0-9_]+");
    return ValidatorBuilder.<Signup>of()
        ._string(
            Signup::username,
            "username",
            c -> c.notNull().greaterThanOrEqual(3).lessThanOrEqual(32).pattern(username))
        ._string(Signup::email, "email", c -> c.notNull().email())
        ._integer(Signup::age, "age", c -> c.notNull().greaterThanOrEqual(18).lessThanOrEqual(130))
        ._string(Signup::website, "website", c -> c.lessThanOrEqual(200))
        ._boolean(Signup::newsletter, "newsletter", c -> c.notNull())
        ._object(Signup::role, "role", c -> c.notNull())
        ._object(Signup::birthday, "birthday", c -> c.notNull())
        .build();
  }

  static Validator<Order> order() {
    Pattern postcode = Pattern.compile("[0-9]{5}(-[0-9]{4})?");
    Pattern country = Pattern.compile("[A-Z]{2}");
    Validator<Customer> customer =
        ValidatorBuilder.<Customer>of()
            ._string(Customer::name, "name", c -> c.notBlank())
            ._string(Customer::email, "email", c -> c.notNull().email())
            .build();
    Validator<Address> address =
        ValidatorBuilder.<Address>of()
            ._string(Address::street, "street", c -> c.notBlank())
            ._string(Address::city, "city", c -> c.notBlank())
            ._string(Address::postcode, "postcode", c -> c.notNull().pattern(postcode))
            ._string(Address::country, "country", c -> c.notNull().pattern(country))
            .build();
    Validator<Item> item =
        ValidatorBuilder.<Item>of()
            ._string(Item::sku, "sku", c -> c.notNull().pattern(SKU))
            ._string(Item::name, "name", c -> c.notEmpty().lessThanOrEqual(120))
            ._integer(
                Item::quantity,
                "quantity",
                c -> c.notNull().greaterThanOrEqual(1).lessThanOrEqual(999))
            ._bigDecimal(Item::unitPrice, "unitPrice", c -> c.notNull().positive())
            ._collection(Item::tags, "tags", c -> c.notNull().lessThanOrEqual(5))
            .build();
    return ValidatorBuilder.<Order>of()
        ._object(Order::id, "id", c -> c.notNull())
        ._object(Order::placedAt, "placedAt", c -> c.notNull())
        .nest(Order::customer, "customer", customer)
        .nest(Order::shipping, "shipping", address)
        ._collection(Order::items, "items", c -> c.notEmpty().lessThanOrEqual(100))
        .forEach(Order::items, "items", item)
        ._string(Order::note, "note", c -> c.lessThanOrEqual(500))
        .build();
  }

  static Validator<Readings> readings() {
    Validator<Reading> reading =
        ValidatorBuilder.<Reading>of()
            ._object(Reading::at, "at", c -> c.notNull())
            ._object(Reading::calibrated, "calibrated", c -> c.notNull())
            ._double(
                Reading::latitude,
                "latitude",
                c -> c.notNull().greaterThanOrEqual(-90.0).lessThanOrEqual(90.0))
            ._double(
                Reading::longitude,
                "longitude",
                c -> c.notNull().greaterThanOrEqual(-180.0).lessThanOrEqual(180.0))
            ._double(
                Reading::temperature,
                "temperature",
                c -> c.notNull().greaterThanOrEqual(-100.0).lessThanOrEqual(100.0))
            ._double(
                Reading::humidity,
                "humidity",
                c -> c.notNull().greaterThanOrEqual(0.0).lessThanOrEqual(1.0))
            ._double(Reading::pressure, "pressure", c -> c.notNull().positive())
            .build();
    return ValidatorBuilder.<Readings>of()
        ._string(Readings::station, "station", c -> c.notBlank())
        ._collection(Readings::readings, "readings", c -> c.notEmpty())
        .forEach(Readings::readings, "readings", reading)
        .build();
  }

  static Validator<Events> events() {
    Validator<Event> view =
        ValidatorBuilder.<Event>of()
            ._string(e -> ((View) e).page(), "page", c -> c.notEmpty().lessThanOrEqual(200))
            ._integer(e -> ((View) e).millis(), "millis", c -> c.notNull().greaterThanOrEqual(0))
            .build();
    Validator<Event> click =
        ValidatorBuilder.<Event>of()
            ._string(e -> ((Click) e).target(), "target", c -> c.notBlank())
            ._integer(e -> ((Click) e).x(), "x", c -> c.notNull().greaterThanOrEqual(0))
            ._integer(e -> ((Click) e).y(), "y", c -> c.notNull().greaterThanOrEqual(0))
            .build();
    Validator<Event> purchase =
        ValidatorBuilder.<Event>of()
            ._string(e -> ((Purchase) e).sku(), "sku", c -> c.notNull().pattern(SKU))
            ._bigDecimal(e -> ((Purchase) e).amount(), "amount", c -> c.notNull().positive())
            .build();
    Validator<Event> event =
        ValidatorBuilder.<Event>of()
            .constraintOnCondition((e, context) -> e instanceof View, view)
            .constraintOnCondition((e, context) -> e instanceof Click, click)
            .constraintOnCondition((e, context) -> e instanceof Purchase, purchase)
            .build();
    return ValidatorBuilder.<Events>of()
        ._object(Events::session, "session", c -> c.notNull())
        ._collection(Events::events, "events", c -> c.notEmpty())
        .forEach(Events::events, "events", event)
        .build();
  }
}
