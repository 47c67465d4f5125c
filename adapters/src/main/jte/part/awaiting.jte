@import boveda.adapters.portal.web.Texts
@import boveda.adapters.users.Approval
@import java.util.List
@param Texts texts
@param List<Approval> requests
@for(var request : requests)
  <p class="notice waiting">${texts.word("awaiting-approval")}: <a href="/approvals/${request.id()}">${texts.title(request.replaces() == null ? request.form() : "correction")} ${request.reference()}</a></p>
@endfor
