package org.ihps.remote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Messages as text. A finite double reads back exactly; any other is written as null. */
final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(8).maxNumberLength(64).build())
          .build();

  private Json() {}

  static Message read(String text) {
    try (JsonParser in = FACTORY.createParser(text)) {
      in.nextToken();
      Message message = object(in);
      if (in.nextToken() != null) {
        throw Refusal.malformed("the message goes on after its end");
      }
      return message;
    } catch (JsonProcessingException e) {
      throw Refusal.malformed(
          "the message is not complete, valid JSON: "
              + Refusal.printable(e.getOriginalMessage().split(": enable| \\(")[0]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Message object(JsonParser in) throws IOException {
    if (in.currentToken() != JsonToken.START_OBJECT) {
      throw Refusal.malformed("a JSON object is expected");
    }
    Message message = new Message();
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String key = in.currentName();
      switch (in.nextToken()) {
        case START_OBJECT -> message.with(key, object(in));
        case START_ARRAY -> message.with(key, array(in));
        case VALUE_STRING -> message.with(key, in.getText());
        case VALUE_TRUE, VALUE_FALSE -> message.with(key, in.getBooleanValue());
        case VALUE_NULL -> {}
        default -> message.with(key, number(in));
      }
    }
    return message;
  }

  private static Object array(JsonParser in) throws IOException {
    if (in.nextToken() == JsonToken.START_OBJECT) {
      List<Message> items = new ArrayList<>();
      do {
        items.add(object(in));
      } while (in.nextToken() != JsonToken.END_ARRAY);
      return items;
    }
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (; in.currentToken() != JsonToken.END_ARRAY; in.nextToken()) {
      numbers.add(in.currentToken() == JsonToken.VALUE_NULL ? Double.NaN : number(in));
    }
    return numbers.build().toArray();
  }

  private static double number(JsonParser in) throws IOException {
    if (!in.currentToken().isNumeric() || !Double.isFinite(in.getDoubleValue())) {
      throw Refusal.malformed("the message holds something else where a finite number belongs");
    }
    return in.getDoubleValue();
  }

  static String write(Message message) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      write(message, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(Object value, JsonGenerator out) throws IOException {
    if (value instanceof Message message) {
      out.writeStartObject();
      for (Map.Entry<String, Object> field : message.fields().entrySet()) {
        out.writeFieldName(field.getKey());
        write(field.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof double[] numbers) {
      write(Arrays.stream(numbers).boxed().toList(), out);
    } else if (value instanceof int[] numbers) {
      out.writeArray(numbers, 0, numbers.length);
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      out.writeNull();
    } else {
      out.writeObject(value);
    }
  }
}
