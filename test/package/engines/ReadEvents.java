import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.ext.DefaultHandler2;

/** Prints what the JDK finds in a document, with namespaces on. A NUL separates the events. */
class ReadEvents {
  public static void main(String[] args) throws Exception {
    var events = new ArrayList<String>();
    var handler =
        new DefaultHandler2() {
          public void startElement(String uri, String local, String name, Attributes attributes) {
            events.add("element " + local);
            for (int n = 0; n < attributes.getLength(); n++)
              events.add("attribute " + attributes.getLocalName(n) + "=" + attributes.getValue(n));
          }

          public void comment(char[] text, int start, int length) {
            events.add("comment " + new String(text, start, length));
          }

          public void startDTD(String name, String publicId, String systemId) {
            events.add("system " + systemId);
          }
        };
    var factory = SAXParserFactory.newInstance();
    factory.setNamespaceAware(true);
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    var parser = factory.newSAXParser();
    parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
    for (String path : args) parser.parse(new File(path), handler);
    System.out.write(String.join("\0", events).getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }
}
