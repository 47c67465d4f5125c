package boveda.adapters.portal.html;

import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.capture.Upload;
import boveda.adapters.portal.read.Listing;
import boveda.adapters.portal.web.SiteMap;
import boveda.adapters.portal.web.Texts;
import boveda.adapters.users.User;
import boveda.adapters.views.Filter;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The menu, header and notice around every page of a signed-in user.
 *
 * @param section the menu section that the page belongs to
 * @param notice the text key of a message about the last action; empty for none
 * @param address where the page can be asked for again
 */
public record PageLayout(
    Texts texts,
    User user,
    String partyName,
    String csrf,
    LocalDateTime now,
    String section,
    String notice,
    String address,
    SiteMap siteMap) {

  /** The sections that the user may open, each with its address. */
  public Map<String, String> menu() {
    Map<String, String> menu = new LinkedHashMap<>();
    menu.put("today", "/");
    if (!user.party().isMember()) {
      menu.put("market", "/market");
      menu.put("health", "/health");
    }
    for (SiteMap.Section one : SiteMap.SECTIONS) {
      one.availableTo(user).stream()
          .findFirst()
          .ifPresent(first -> menu.put(one.name(), "/" + first.name()));
      if (one.name().equals(FailPages.SECTION)) {
        menu.put(FailPages.SECTION, FailPages.PATH);
        menu.put(WhatIfPages.SECTION, WhatIfPages.PATH);
      }
    }
    return menu;
  }

  public List<Listing> tabs() {
    return SiteMap.SECTIONS.stream()
        .filter(one -> one.name().equals(section))
        .flatMap(one -> one.availableTo(user).stream())
        .toList();
  }

  public List<Form> forms(List<String> names) {
    return siteMap.availableTo(user, names);
  }

  /** The form of this name, if there is one and the user may send it. */
  public Optional<Form> form(String name) {
    return siteMap.forms().stream()
        .filter(form -> form.name().equals(name) && form.access().admits(user))
        .findFirst();
  }

  /** The filters of a list that its page offers the user. */
  public List<Filter> filters(Listing listing) {
    return listing.view().filters().stream()
        .filter(filter -> filter.audience().includes(user.party()))
        .toList();
  }

  /** The forms offered on the rows of the list with this name. */
  public List<Form> rowForms(String listing) {
    return SiteMap.LISTINGS.stream()
        .filter(one -> one.name().equals(listing))
        .flatMap(one -> forms(one.rowForms()).stream())
        .toList();
  }

  public boolean canUpload() {
    return Upload.ACCESS.admits(user);
  }

  static String sectionOf(Listing listing) {
    return SiteMap.SECTIONS.stream()
        .filter(one -> one.listings().contains(listing))
        .findFirst()
        .orElseThrow()
        .name();
  }
}
