import java.io.File;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Node;

/** Prints the text of each child of a document's root, as the numbers of its code points. */
class ReadBack {
  public static void main(String[] args) throws Exception {
    var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    Node root = parser.parse(new File(args[0])).getDocumentElement();
    for (Node child = root.getFirstChild(); child != null; child = child.getNextSibling()) {
      var numbers = child.getTextContent().codePoints().mapToObj(Integer::toString);
      System.out.println(numbers.collect(Collectors.joining(" ")));
    }
  }
}
